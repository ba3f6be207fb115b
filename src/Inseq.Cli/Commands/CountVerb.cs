using System.CommandLine;
using Inseq.Search;

namespace Inseq.Cli;

internal sealed class CountVerb : Verb
{
    private readonly Argument<string> actions,
        states;
    private readonly Option<bool> noSinks;

    public CountVerb()
        : base("count", "The number of threads over K actions with exactly N states.", "2 4 --no-sinks", "count") =>
        (actions, states, noSinks) = (
            Positional("K", "The number of actions."),
            Positional("N", "The number of states."),
            Flag("--no-sinks", "Leave out the threads that have S or D.")
        );

    public override ExitCode Run(Invocation call)
    {
        string count =
            $"{ThreadCount.Of(Values.Number(call[actions], "K", 1), Values.Number(call[states], "N", 1), !call[noSinks], call.Effort)}";
        return call.Answer(
            ExitCode.Yes,
            json =>
            {
                json.WritePropertyName("count");
                json.WriteRawValue(count);
            },
            text => text.WriteLine(count)
        );
    }
}
