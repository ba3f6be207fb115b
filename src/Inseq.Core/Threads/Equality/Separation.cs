namespace Inseq.Core;

/// <summary>Finds a shortest run that tells two threads apart, by Hopcroft and Karp's search over pairs.</summary>
/// <remarks>
/// <para>
/// The search goes breadth first through the pairs of states that the same replies lead to, until the two states of a
/// pair start differently. Each pair that it visits is assumed equal, and a pair that follows from those assumptions
/// by transitivity is skipped: after (P0, Q0), (P1, Q0) and (P0, Q1), there is no need for (P1, Q1).
/// </para>
/// <para>Invariant: a run that separates a skipped pair also separates a pair that was reached no later.</para>
/// <para>Cost: nearly linear. Each visit joins two classes of states, so n states allow fewer than n visits.</para>
/// </remarks>
public static class Separation
{
    /// <summary>The replies that lead to the first differing states; null if the threads are equal.</summary>
    public static bool[]? ShortestRun(RegularThread p, RegularThread q)
    {
        var visits = new List<Visit>();
        if (FindDifference(p, q, visits) is not { } difference)
            return null;
        return RepliesTo(difference, visits);
    }

    /// <summary>For equal threads, pairs of states whose equivalence closure is a bisimulation.</summary>
    public static IEnumerable<(int Left, int Right)> Bisimulation(RegularThread p, RegularThread q)
    {
        var visits = new List<Visit>();
        FindDifference(p, q, visits);
        return visits.Select(visit => (visit.Left, visit.Right));
    }

    /// <summary>Fills the list of visits, and returns the index of the first whose states differ, if any.</summary>
    private static int? FindDifference(RegularThread p, RegularThread q, List<Visit> visits)
    {
        // The states of q are numbered after those of p.
        var assumedEqual = new DisjointSets(p.StateCount + q.StateCount);
        AddUnlessImplied(Visit.Roots);

        for (int i = 0; i < visits.Count; i++)
        {
            int left = visits[i].Left;
            int right = visits[i].Right;
            if (!p.StartsLike(left, q, right))
                return i;

            AddUnlessImplied(new Visit(p.Next(left, true), q.Next(right, true), Parent: i, Reply: true));
            AddUnlessImplied(new Visit(p.Next(left, false), q.Next(right, false), Parent: i, Reply: false));
        }
        return null;

        void AddUnlessImplied(Visit visit)
        {
            bool isNew = assumedEqual.Union(visit.Left, p.StateCount + visit.Right);
            if (isNew)
                visits.Add(visit);
        }
    }

    private static bool[] RepliesTo(int index, List<Visit> visits)
    {
        var replies = new Stack<bool>();
        for (int i = index; i > 0; i = visits[i].Parent)
            replies.Push(visits[i].Reply);
        return [.. replies];
    }

    /// <summary>A state of each thread, reached by the reply from the visit whose index is the parent.</summary>
    private readonly record struct Visit(int Left, int Right, int Parent, bool Reply)
    {
        /// <summary>The first visit. Its parent and reply mean nothing.</summary>
        public static Visit Roots => default;
    }
}
