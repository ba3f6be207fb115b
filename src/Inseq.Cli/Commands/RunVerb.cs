using System.CommandLine;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq run</c>: the steps that some replies lead to.</summary>
internal sealed class RunVerb : Verb
{
    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string> replies;

    public RunVerb()
        : base("run", "Steps through a thread, giving each action the next reply.")
    {
        input = Positional("INPUT", InputOptions.Help);
        reading = new InputOptions(this);
        replies = Valued("--replies", "TFT", "The replies: T for true, F for false.");
    }

    public override string Example => @"'/a;+/b;\c;+/d;!;\#5' --replies TFT";

    protected override string[] AnswerFields => ["steps"];

    public override ExitCode Run(Invocation call)
    {
        bool[] given = call.Replies(replies) ?? [];
        Model model = reading.Read(call, input);
        return call.Answer(ExitCode.Yes, new RunReport(model.Thread, given));
    }
}
