using System.CommandLine;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class ExtractVerb : Verb
{
    private readonly Argument<string> input;
    private readonly InputOptions reading;

    public ExtractVerb()
        : base("extract", "The minimal thread, one linear equation a state.", @"'/a;+/b;\c;+/d;!;\#5'", "states") =>
        (input, reading) = (Positional("INPUT", InputOptions.Help), new InputOptions(this));

    public override ExitCode Run(Invocation call)
    {
        RegularThread thread = reading.Read(call, input).Thread.Minimal(call.Cancellation);
        return call.Answer(
            ExitCode.Yes,
            json => json.States("states", thread),
            text => ThreadWriter.Write(thread, text)
        );
    }
}
