using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Some consecutive members of a domain, whose cases a helper evaluates ahead of the owner.</summary>
/// <param name="Portion">The members.</param>
/// <param name="Done">What came of them, or null if the helper has met anything that is not routine.</param>
internal sealed record Batch(Portion Portion, BatchResult? Done)
{
    /// <summary>A helper keeps no more values than this. Beyond it, the owner is no slower.</summary>
    private const int MostOutcomes = 1_000_000;

    /// <summary>Evaluates the cases with a helper's record, and touches nothing of the owner's.</summary>
    public static Batch Evaluate(CaseWalk helper, Routine routine, Level level, Portion portion)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            IEnumerable<Outcome> outcomes = new Sweep(helper, routine, helper.AllMembers).Through(
                level,
                portion.Members
            );
            List<Outcome>? kept = routine == Routine.AnyValue ? Each(outcomes) : Together(outcomes, routine);

            // An inner loop turns a stop into an unknown, which the body may not have needed.
            if (kept is null || helper.Run.HasBackedOut || helper.Run.Cancellation.IsCancellationRequested)
                return new Batch(portion, null);
            return new Batch(portion, new BatchResult(helper, kept, Stopwatch.GetElapsedTime(start)));
        }
        catch (Exception error) when (error is not InternalErrorException)
        {
            // The owner meets the same error, unless an earlier case ends the loop.
            return new Batch(portion, null);
        }
    }

    private static List<Outcome>? Each(IEnumerable<Outcome> outcomes)
    {
        var kept = new List<Outcome>();
        foreach (Outcome outcome in outcomes)
        {
            if (outcome.Body is { IsSettled: false } || kept.Count == MostOutcomes)
                return null;
            kept.Add(outcome);
        }
        return kept;
    }

    /// <summary>One outcome for all, since a quantifier needs only their number and what they rest on.</summary>
    private static List<Outcome>? Together(IEnumerable<Outcome> outcomes, Routine routine)
    {
        Support support = Support.Computed;
        Outcome last = default;
        long count = 0;
        foreach (Outcome outcome in outcomes)
        {
            Truth? truth = outcome.Body?.As<Truth>().Content;
            bool isRoutine = routine == Routine.Holds ? truth is Truth.Holds : truth is Truth.Fails;
            if (!isRoutine || outcome.Body is null)
                return null;
            support = support.Join(outcome.Body.Support);
            last = outcome;
            count++;
        }

        if (count == 0)
            return [];
        return [new Outcome(last.Case, new Value<Truth>(Truth.Of(routine == Routine.Holds), support), count)];
    }
}

/// <summary>The outcomes of a batch, the helper's record of them, and the time that they took.</summary>
internal sealed record BatchResult(CaseWalk Record, List<Outcome> Outcomes, TimeSpan Time);
