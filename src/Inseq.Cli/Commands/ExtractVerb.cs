using System.CommandLine;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq extract</c>: the minimal thread of the input.</summary>
internal sealed class ExtractVerb : Verb
{
    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly ChoiceOption<Naming> names;

    public ExtractVerb()
        : base("extract", "The minimal thread, one linear equation a state.")
    {
        input = Positional("INPUT", InputOptions.Help);
        reading = new InputOptions(this);
        names = Namings.Option(this);
    }

    public override string Example => @"'/a;+/b;\c;+/d;!;\#5'";

    protected override string[] AnswerFields => ["states"];

    public override ExitCode Run(Invocation call)
    {
        Model model = reading.Read(call, input);
        RegularThread thread = model.Thread.Minimal(call.Cancellation);
        return call.Answer(ExitCode.Yes, new ThreadReport(thread) { Names = call.Choice(names).For(thread) });
    }
}
