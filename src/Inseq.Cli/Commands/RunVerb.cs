using System.CommandLine;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class RunVerb : Verb
{
    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string> replies;

    public RunVerb()
        : base(
            "run",
            "Steps through a thread, giving each action the next reply.",
            @"'/a;+/b;\c;+/d;!;\#5' --replies TFT",
            "steps"
        ) =>
        (input, reading, replies) = (
            Positional("INPUT", InputOptions.Help),
            new InputOptions(this),
            Valued("--replies", "TFT", "The replies: T for true, F for false.")
        );

    public override ExitCode Run(Invocation call)
    {
        bool[] given = Values.Replies(call[replies] ?? "");
        RegularThread thread = reading.Read(call, input).Thread;
        var run = Core.Run.Of(thread, given);
        return call.Answer(
            ExitCode.Yes,
            json =>
            {
                json.List("steps", run.Steps, step => json.Object(null, () =>
                    {
                        json.Number("position", thread.Position(step.Source));
                        json.WriteString("action", thread.Action(step.Source));
                        json.WriteBoolean("reply", step.Reply);
                    }));
                json.WriteString(
                    "outcome",
                    thread.Acts(run.End) ? "running"
                        : thread.IsTerminated(run.End) ? "terminated"
                        : "deadlock"
                );
            },
            text =>
            {
                text.Lines(run.Lines());
                if (given.Length > run.Steps.Count)
                    text.WriteLine($"{Wording.Count(given.Length - run.Steps.Count, "reply", "replies")} left over");
            }
        );
    }
}
