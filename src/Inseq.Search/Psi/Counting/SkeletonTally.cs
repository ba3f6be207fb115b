using System.Numerics;

namespace Inseq.Search;

/// <summary>Goes through skeletons, and tallies the groupings that make each of them a minimal thread.</summary>
/// <remarks>
/// <para>
/// A skeleton lists the successors of n states, numbered breadth first. Slot 2s holds the successor of state s on
/// true, and slot 2s + 1 that on false. Two states are equal exactly when every pair that they reach on the same
/// replies is labelled alike. So a grouping is minimal when, for any two states, it separates one of those pairs.
/// </para>
/// <para>
/// Invariant: the filled slots name the states below some number, each for the first time in order, and belong to
/// states that are reached. Cost: up to n² word operations for each skeleton and grouping. It allocates nothing there.
/// </para>
/// </remarks>
internal sealed class SkeletonTally
{
    private readonly int n;
    private readonly Grouping[] groupings;
    private readonly CancellationToken cancellation;
    private readonly int[] successors;
    private readonly long[,] tally;

    private SkeletonTally(int n, Grouping[] groupings, CancellationToken cancellation)
    {
        this.n = n;
        this.groupings = groupings;
        this.cancellation = cancellation;
        successors = new int[2 * n];
        tally = new long[n + 1, n + 1];
    }

    /// <summary>All ways to fill that many first slots. Each is a part of the work.</summary>
    public static List<int[]> Prefixes(int n, int slots)
    {
        List<int[]> prefixes = [Array.Empty<int>()];
        for (int slot = 0; slot < slots; slot++)
        {
            var longer = new List<int[]>();
            foreach (int[] prefix in prefixes)
            {
                int choices = Choices(slot, Reached(prefix), n);
                for (int target = 0; target < choices; target++)
                    longer.Add([.. prefix, target]);
            }

            prefixes = longer;
        }

        return prefixes;
    }

    /// <summary>The tally of the skeletons that start with the prefix.</summary>
    public static SkeletonTally Of(int n, int[] prefix, Grouping[] groupings, CancellationToken cancellation)
    {
        var skeletons = new SkeletonTally(n, groupings, cancellation);
        prefix.CopyTo(skeletons.successors, 0);
        skeletons.Extend(prefix.Length, Reached(prefix));
        return skeletons;
    }

    /// <summary>
    /// The number of skeletons with a minimal grouping into that many groups, in which that many states may be S or D
    /// because they are alone and loop on both replies.
    /// </summary>
    public long With(int groups, int possibleSinks) => tally[groups, possibleSinks];

    private static int Reached(int[] prefix) => prefix.DefaultIfEmpty().Max() + 1;

    /// <summary>A slot holds a state that is reached or the next one, and nothing if its own is not reached.</summary>
    private static int Choices(int slot, int reached, int n)
    {
        int owner = slot / 2;
        if (owner >= reached)
            return 0;
        return Math.Min(reached + 1, n);
    }

    private static bool SeparatesSomePairOfEach(ReadOnlySpan<ulong> pairSets, ulong alike)
    {
        foreach (ulong pairs in pairSets)
        {
            if ((pairs & ~alike) == 0)
                return false;
        }

        return true;
    }

    private void Extend(int slot, int reached)
    {
        cancellation.ThrowIfCancellationRequested();
        if (slot == successors.Length)
        {
            TallySkeleton();
            return;
        }

        for (int target = Choices(slot, reached, n) - 1; target >= 0; target--)
        {
            successors[slot] = target;
            Extend(slot + 1, Math.Max(reached, target + 1));
        }
    }

    private void TallySkeleton()
    {
        Span<ulong> pairSets = stackalloc ulong[n * (n - 1) / 2];
        int filled = 0;
        uint looping = 0;
        for (int state = 0; state < n; state++)
        {
            if (Successor(state, 0) == state && Successor(state, 1) == state)
                looping |= 1u << state;
            for (int earlier = 0; earlier < state; earlier++)
            {
                pairSets[filled] = PairsReachedFrom(state, earlier);
                filled++;
            }
        }

        foreach (Grouping grouping in groupings)
        {
            if (SeparatesSomePairOfEach(pairSets, grouping.Alike))
                tally[grouping.Groups, BitOperations.PopCount(grouping.Alone & looping)]++;
        }
    }

    /// <summary>The pairs that must be labelled alike for the two states to be equal, their own included.</summary>
    private ulong PairsReachedFrom(int state, int otherState)
    {
        ulong seen = 0;
        ulong pending = StatePairs.Only(state, otherState);
        while (pending != 0)
        {
            (int one, int other) = StatePairs.First(pending);
            seen |= StatePairs.Only(one, other);
            for (int reply = 0; reply < 2; reply++)
            {
                int afterOne = Successor(one, reply);
                int afterOther = Successor(other, reply);
                if (afterOne != afterOther)
                    pending |= StatePairs.Only(afterOne, afterOther);
            }

            pending &= ~seen;
        }

        return seen;
    }

    private int Successor(int state, int reply) => successors[(2 * state) + reply];
}
