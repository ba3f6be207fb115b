using System.Runtime.ExceptionServices;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Inseq.Claims;

/// <summary>
/// <c>sample</c>: FsCheck draws the cases from the seed, and shrinks one that fails. A counterexample is as good as one
/// that an enumeration finds. To find none is only a sample's evidence.
/// </summary>
internal sealed class Sampling(CaseWalk cases, int samples)
{
    private readonly Tally tally = cases.Run.Scope.Enter(cases.Loop);
    private Support support = Support.Computed;
    private Value<Truth>? smallestRefuted;
    private Value<Truth>? firstOpen;

    /// <summary>FsCheck would take an exception for a counterexample, so one is kept here, and ends the run.</summary>
    private ExceptionDispatchInfo? fault;

    public Value<Truth> Check()
    {
        if (samples > 0)
            RunFsCheck();
        if (smallestRefuted is not null)
            return smallestRefuted;
        fault?.Throw();
        if (firstOpen is not null)
            return firstOpen;

        cases.Run.Scope.Exhausted(tally);
        Support sampled = Support.Covering(tally, Evidence.Sample).Join(cases.DomainSupport);
        return new Value<Truth>(Truth.True, sampled.Join(support));
    }

    private void RunFsCheck()
    {
        var random = new RandomCases(cases);
        IEnumerable<DrawnCase> Shrink(DrawnCase failed) => random.Shrink(failed).TakeWhile(_ => fault is null);

        var runner = new QuietRunner();
        Config config = Config.Quick.WithMaxTest(samples).WithReplay((ulong)cases.Run.Seed, 1).WithRunner(runner);
        try
        {
            Prop.ForAll(Arb.From(random.Draw(), Shrink), Passes).Check(config);
        }
        catch (OperationCanceledException) when (smallestRefuted is not null)
        {
            // Time ran out while shrinking. The counterexample stands as it is.
        }

        // An exception that FsCheck has caught must not pass for a sample that found nothing.
        if (runner.Failure is { } failure)
            fault ??= ExceptionDispatchInfo.Capture(failure);
    }

    private bool Passes(DrawnCase drawn)
    {
        try
        {
            cases.Run.Cancellation.ThrowIfCancellationRequested();
            bool metEmptyDomain = drawn.Choices.Length < cases.Loop.Ranges.Length;
            return metEmptyDomain || !IsRefutedBy(drawn.Case);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            fault = ExceptionDispatchInfo.Capture(error);
            return false;
        }
    }

    private bool IsRefutedBy(Case current)
    {
        Value<Truth> truth = cases.BodyIn(current).As<Truth>();
        bool isShrinking = smallestRefuted is not null;
        if (!isShrinking)
            tally.Count++;

        if (truth.IsRefuted)
            smallestRefuted = cases.DecidedBy(current, truth, tally);
        else if (truth.Content is Truth.Holds)
            support = support.Join(truth.Support);
        else
            firstOpen ??= cases.DecidedBy(current, truth, tally);
        return truth.IsRefuted;
    }

    private sealed class QuietRunner : IRunner
    {
        public Exception? Failure { get; private set; }

        public void OnStartFixture(Type t) { }

        public void OnArguments(
            int ntest,
            FSharpList<object> args,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
        )
        {
            // Nothing is printed.
        }

        public void OnShrink(FSharpList<object> args, FSharpFunc<FSharpList<object>, string> everyShrink) { }

        public void OnFinished(string name, TestResult result)
        {
            if (result is TestResult.Failed { Item4: FsCheck.Outcome.Failed failed })
                Failure = failed.Item;
        }
    }
}
