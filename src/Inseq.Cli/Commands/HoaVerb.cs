using System.CommandLine;
using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary><c>inseq hoa</c>: the automaton of an LTL formula.</summary>
internal sealed class HoaVerb : Verb
{
    private const string Field = "hoa";

    private readonly Argument<string> formula;
    private readonly Option<string> encoding;

    public HoaVerb()
        : base("hoa", "Prints the automaton of an LTL formula in the HOA format.")
    {
        formula = Positional("FORMULA", "A formula as claims or Spot write it, or - for standard input.");
        encoding = InputOptions.EncodingOption(this);
    }

    public override string Example => "'G (does(ask) implies F does(answer))'";

    protected override string[] AnswerFields => [Field];

    public override ExitCode Run(Invocation call)
    {
        Source source = Read(call);
        call.Warn(source.Warnings);
        try
        {
            string automaton = Hoa.Of(source, call.Cancellation);
            return call.Answer(ExitCode.Yes, new DocumentReport(text => text.Write(automaton), Field));
        }
        catch (UndecidedException tooLarge)
        {
            return Unknown(call, tooLarge.Message);
        }
    }

    private Source Read(Invocation call)
    {
        string given = call[formula];
        if (given == InputOptions.StandardInput)
            return InputOptions.Open(call, given, call[encoding]);

        // A name such as safety.ltl is a legal atom.
        if (File.Exists(given))
            call.Warn($"this is read as a formula; to read the file, write: inseq hoa - < {given}");
        return new Source(given, InputOptions.ArgumentName);
    }
}
