using System.Numerics;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>Counts threads without listing their actions.</summary>
/// <remarks>
/// A thread is a skeleton of successors with a label on each state. Whether it is minimal depends only on which states
/// are labelled alike. So the minimal groupings of each skeleton are tallied, and then multiplied by the ways to give
/// the groups different labels. The cost is the number of skeletons times the number of groupings, which stops growing
/// with k once there are n labels. <see cref="ThreadEnumeration"/> is the reference.
/// </remarks>
public static class ThreadCount
{
    /// <summary>The successors of the first three states cut the work into a few hundred parts.</summary>
    private const int SlotsOfAPart = 6;

    /// <summary>The number of threads over k actions with exactly n states, with or without S and D.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    /// <exception cref="OperationCanceledException">The effort was cancelled.</exception>
    public static BigInteger Of(int k, int n, bool sinks = true, Effort? effort = null)
    {
        if (k < 1 || n < 1)
            throw new InputException("counting needs at least one action and one state");
        Limits.Require(n, StatePairs.MaxStates, "the number of states to count");
        effort ??= new Effort();

        int sinkLabels = sinks ? 2 : 0;
        Grouping[] groupings = Grouping.All(n, mostGroups: (long)k + sinkLabels);
        List<int[]> prefixes = SkeletonTally.Prefixes(n, Math.Min(2 * n, SlotsOfAPart));
        var counts = new BigInteger[prefixes.Count];
        int finished = 0;

        void CountPart(int part)
        {
            var tally = SkeletonTally.Of(n, prefixes[part], groupings, effort.Cancellation);
            counts[part] = Threads(tally, k, n, sinkLabels);
            int done = Interlocked.Increment(ref finished);
            effort.Progress?.Invoke($"{done} of {prefixes.Count} parts");
        }

        Parallel.For(0, prefixes.Count, effort.Parallelism, CountPart);
        return counts.Aggregate(BigInteger.Add);
    }

    private static BigInteger Threads(SkeletonTally tally, int k, int n, int sinkLabels)
    {
        BigInteger threads = 0;
        for (int groups = 1; groups <= n; groups++)
        {
            for (int possibleSinks = 0; possibleSinks <= groups; possibleSinks++)
                threads += tally.With(groups, possibleSinks) * Labellings(groups, possibleSinks, k, sinkLabels);
        }

        return threads;
    }

    /// <summary>The ways to give the groups different labels, if only so many of them may be S or D.</summary>
    private static BigInteger Labellings(int groups, int possibleSinks, int k, int sinkLabels)
    {
        BigInteger labellings = 0;
        for (int sinks = 0; sinks <= Math.Min(possibleSinks, sinkLabels); sinks++)
        {
            BigInteger choicesOfSinks = Arrangements(possibleSinks, sinks) / Arrangements(sinks, sinks);
            labellings += choicesOfSinks * Arrangements(sinkLabels, sinks) * Arrangements(k, groups - sinks);
        }

        return labellings;
    }

    /// <summary>The ways to fill the places with different items: items · (items − 1) · …</summary>
    private static BigInteger Arrangements(int items, int places)
    {
        BigInteger product = 1;
        for (int i = 0; i < places; i++)
            product *= Math.Max(items - i, 0);
        return product;
    }
}
