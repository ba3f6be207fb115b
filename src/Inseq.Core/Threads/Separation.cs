namespace Inseq.Core;

/// <summary>
/// A shortest run that tells two threads apart, by Hopcroft and Karp's search over pairs of states. A pair that
/// follows by transitivity from earlier ones is skipped: whatever separates it separates one of those, no later.
/// So at most n pairs are visited.
/// </summary>
internal static class Separation
{
    /// <summary>The replies that lead to the first differing states; null if the threads are equal.</summary>
    public static bool[]? ShortestRun(RegularThread p, RegularThread q) => Search(p, q, out _);

    /// <summary>For equal threads, pairs of states whose equivalence closure is a bisimulation.</summary>
    public static IEnumerable<(int Left, int Right)> Bisimulation(RegularThread p, RegularThread q)
    {
        Search(p, q, out List<Visit> visits);
        return visits.Select(visit => (visit.Left, visit.Right));
    }

    private static bool[]? Search(RegularThread p, RegularThread q, out List<Visit> visits)
    {
        var assumedEqual = new DisjointSets(p.StateCount + q.StateCount);
        assumedEqual.Union(0, p.StateCount);
        visits = [new Visit(0, 0, Parent: -1, Reply: true)];
        for (int i = 0; i < visits.Count; i++)
        {
            (int left, int right, _, _) = visits[i];
            if (!p.StartsLike(left, q, right))
                return RepliesTo(i, visits);
            foreach (bool reply in (ReadOnlySpan<bool>)[true, false])
            {
                if (assumedEqual.Union(p.Next(left, reply), p.StateCount + q.Next(right, reply)))
                    visits.Add(new Visit(p.Next(left, reply), q.Next(right, reply), i, reply));
            }
        }
        return null;
    }

    private static bool[] RepliesTo(int index, List<Visit> visits)
    {
        var replies = new Stack<bool>();
        for (; index > 0; index = visits[index].Parent)
            replies.Push(visits[index].Reply);
        return [.. replies];
    }

    private readonly record struct Visit(int Left, int Right, int Parent, bool Reply);
}
