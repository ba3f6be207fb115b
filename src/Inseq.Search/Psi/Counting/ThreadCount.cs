using System.Numerics;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Counts threads without listing their actions. For each breadth-first skeleton of successors it finds what merging
/// each pair of states forces. A labelling is minimal when it separates something in each of those, which depends only
/// on which states it treats alike. <see cref="ThreadEnumeration"/> is the reference.
/// </summary>
public sealed class ThreadCount
{
    private const int MaxStates = 8;

    private readonly int n;
    private readonly int[] successors;
    private readonly (ulong Alike, int Blocks, uint Alone)[] partitions;
    private readonly long[,] tally;
    private readonly CancellationToken cancellation;

    private ThreadCount(int n, int[] prefix, (ulong, int, uint)[] partitions, CancellationToken cancellation)
    {
        (this.n, successors, this.partitions, tally, this.cancellation) = (
            n,
            new int[2 * n],
            partitions,
            new long[n + 1, n + 1],
            cancellation
        );
        prefix.CopyTo(successors, 0);
    }

    /// <summary>The number of threads over k actions with exactly n states, with or without S and D among them.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    /// <exception cref="OperationCanceledException">The effort was cancelled.</exception>
    public static BigInteger Of(int k, int n, bool sinks = true, Effort? effort = null)
    {
        if (k < 1 || n < 1)
            throw new InputException("counting needs at least one action and one state");
        Limits.Require(n, MaxStates, "the number of states to count");
        effort ??= new Effort();
        int extra = sinks ? 2 : 0;
        (ulong, int, uint)[] partitions = [.. Partitions(n).Where(partition => partition.Blocks <= (long)k + extra)];
        int[][] prefixes =
        [
            [],
        ];
        for (int slot = 0; slot < Math.Min(2 * n, 6); slot++)
            prefixes =
            [
                .. prefixes.SelectMany(prefix =>
                    Enumerable
                        .Range(0, Choices(prefix.Length, Reached(prefix), n))
                        .Select(target => (int[])[.. prefix, target])
                ),
            ];

        var totals = new BigInteger[prefixes.Length];
        int done = 0;
        Parallel.For(0, prefixes.Length, effort.Parallelism, i =>
        {
            var count = new ThreadCount(n, prefixes[i], partitions, effort.Cancellation);
            count.Extend(prefixes[i].Length, Reached(prefixes[i]));
            totals[i] = count.Total(k, extra);
            effort.Progress?.Invoke($"{Interlocked.Increment(ref done)} of {prefixes.Length} parts");
        });
        return totals.Aggregate(BigInteger.Add);
    }

    private static int Reached(int[] prefix) => prefix.Append(0).Max() + 1;

    private static int Choices(int slot, int reached, int n) => slot / 2 < reached ? Math.Min(reached + 1, n) : 0;

    private static BigInteger Falling(int from, int factors) =>
        Enumerable.Range(0, factors).Aggregate(BigInteger.One, (product, i) => product * Math.Max(from - i, 0));

    private static ulong Bit(int p, int q) => 1UL << ((MaxStates * Math.Min(p, q)) + Math.Max(p, q));

    /// <summary>Each way to group the states: the pairs that share a group, the number of groups, and the states that are alone.</summary>
    private static IEnumerable<(ulong Alike, int Blocks, uint Alone)> Partitions(int n)
    {
        int[] states = [.. Enumerable.Range(0, n)];
        IEnumerable<int[]> groupings = states
            .Skip(1)
            .Aggregate<int, IEnumerable<int[]>>(
                [
                    [0],
                ],
                (shorter, _) =>
                    shorter.SelectMany(blocks =>
                        Enumerable.Range(0, blocks.Max() + 2).Select(block => (int[])[.. blocks, block])
                    )
            );
        return groupings.Select(blocks =>
            (
                states
                    .SelectMany(p => states[..p].Where(q => blocks[p] == blocks[q]).Select(q => Bit(p, q)))
                    .Aggregate(0UL, (set, bit) => set | bit),
                blocks.Max() + 1,
                (uint)states.Where(s => blocks.Count(block => block == blocks[s]) == 1).Sum(s => 1 << s)
            )
        );
    }

    /// <summary>A state that is alone and loops on both replies may be S or D in place of an action.</summary>
    private BigInteger Total(int k, int sinkLabels) =>
        (
            from blocks in Enumerable.Range(1, n)
            from loops in Enumerable.Range(0, blocks + 1)
            from sinks in Enumerable.Range(0, Math.Min(loops, sinkLabels) + 1)
            select tally[blocks, loops]
                * Falling(loops, sinks)
                / Falling(sinks, sinks)
                * Falling(sinkLabels, sinks)
                * Falling(k, blocks - sinks)
        ).Aggregate(BigInteger.Add);

    private void Extend(int slot, int reached)
    {
        cancellation.ThrowIfCancellationRequested();
        if (slot == 2 * n)
        {
            Tally();
            return;
        }

        for (int target = Choices(slot, reached, n) - 1; target >= 0; target--)
        {
            successors[slot] = target;
            Extend(slot + 1, Math.Max(reached, target + 1));
        }
    }

    private void Tally()
    {
        Span<ulong> forced = stackalloc ulong[n * (n - 1) / 2];
        uint loops = 0;
        for (int p = 0, i = 0; p < n; p++)
        {
            loops |= successors[2 * p] == p && successors[(2 * p) + 1] == p ? 1u << p : 0;
            for (int q = 0; q < p; q++)
                forced[i++] = Forced(p, q);
        }

        foreach ((ulong alike, int blocks, uint alone) in partitions)
        {
            bool minimal = true;
            for (int i = 0; i < forced.Length && minimal; i++)
                minimal = (forced[i] & ~alike) != 0;
            tally[blocks, BitOperations.PopCount(alone & loops)] += minimal ? 1 : 0;
        }
    }

    /// <summary>The pairs that must be alike for p and q to be equal.</summary>
    private ulong Forced(int p, int q)
    {
        ulong seen = 0;
        for (ulong pending = Bit(p, q); pending != 0; pending &= ~seen)
        {
            (int first, int second) = Math.DivRem(BitOperations.TrailingZeroCount(pending), MaxStates);
            seen |= Bit(first, second);
            for (int reply = 0; reply < 2; reply++)
                pending |=
                    successors[(2 * first) + reply] is var u && successors[(2 * second) + reply] is var v && u != v
                        ? Bit(u, v)
                        : 0;
        }

        return seen;
    }
}
