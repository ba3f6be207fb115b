using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Kernel;

namespace Inseq.Cli;

internal sealed class VerifyVerb : Verb
{
    private readonly Argument<string> certificate;

    public VerifyVerb()
        : base("verify", "Checks a certificate with the kernel alone.", "proof.json", "valid") =>
        certificate = Positional("CERTIFICATE", "A file from --certificate, or - for standard input.");

    public override ExitCode Run(Invocation call)
    {
        Source source = InputOptions.Open(call, call[certificate], null);
        try
        {
            (bool valid, string reason) = Verifier.Verify(source.Text, call.Cancellation);
            return call.Answer(
                valid ? ExitCode.Yes : ExitCode.No,
                json =>
                {
                    json.WriteBoolean("valid", valid);
                    json.WriteString("reason", reason);
                },
                text => text.WriteLine($"{(valid ? "valid" : "invalid")}: {reason}")
            );
        }
        catch (JsonException e)
        {
            int line = source.Text.Split('\n').Take((int)(e.LineNumber ?? 0)).Sum(text => text.Length + 1);
            throw source.Error(
                line + (int)(e.BytePositionInLine ?? 0),
                $"a certificate is JSON, and this is not: {e.Message.Split(" LineNumber")[0]}"
            );
        }
    }
}
