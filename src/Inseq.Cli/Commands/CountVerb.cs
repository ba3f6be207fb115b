using System.CommandLine;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

/// <summary><c>inseq count</c>: how many threads there are of a given size.</summary>
internal sealed class CountVerb : Verb
{
    private readonly Argument<string> actions;
    private readonly Argument<string> states;
    private readonly Option<bool> noSinks;

    public CountVerb()
        : base("count", "The number of threads over K actions with exactly N states.")
    {
        actions = Positional("K", "The number of actions.");
        states = Positional("N", "The number of states.");
        noSinks = Flag("--no-sinks", "Leave out the threads that have S or D.");
    }

    public override string Example => "2 4 --no-sinks";

    protected override string[] AnswerFields => ["count"];

    public override ExitCode Run(Invocation call)
    {
        int k = Values.Number(call[actions], "K", least: 1);
        int n = Values.Number(call[states], "N", least: 1);
        bool withSinks = !call[noSinks];
        return call.Answer(ExitCode.Yes, new CountReport(ThreadCount.Of(k, n, withSinks, call.Effort)));
    }
}
