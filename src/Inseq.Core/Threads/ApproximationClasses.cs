namespace Inseq.Core;

/// <summary>
/// Appendix B: among n equations, P = Q exactly when π_(n-1)(P) = π_(n-1)(Q). The approximations of one depth are
/// built from those of the depth before, with equal subterms shared, so each is a number. It takes O(n²) at worst.
/// </summary>
internal static class ApproximationClasses
{
    public static bool Equal(RegularThread p, RegularThread q, CancellationToken cancellation = default)
    {
        int[] terms = Terms([p, q], cancellation);
        return terms[0] == terms[p.StateCount];
    }

    /// <summary>For each state of the disjoint union, a number that stands for its π_(n-1).</summary>
    public static int[] Terms(IReadOnlyList<RegularThread> threads, CancellationToken cancellation = default)
    {
        var names = new NamePool();
        var equations = new List<(int Head, int OnTrue, int OnFalse)>();
        foreach (RegularThread thread in threads)
        {
            int root = equations.Count;
            foreach (int s in thread.Vertices)
            {
                int head =
                    thread.Action(s) is { } action ? names.IndexOf(action)
                    : thread.IsTerminated(s) ? -1
                    : -2;
                equations.Add((head, root + thread.Next(s, true), root + thread.Next(s, false)));
            }
        }

        int n = equations.Count;
        int[] terms = new int[n],
            deeper = new int[n]; // π_0 is D everywhere
        var shared = new Dictionary<(int Head, int OnTrue, int OnFalse), int>(n);
        for (int depth = 1, distinct = 1; depth <= n - 1; depth++, distinct = shared.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            shared.Clear();
            for (int s = 0; s < n; s++)
            {
                (int head, int onTrue, int onFalse) = equations[s];
                (int, int, int) term = head < 0 ? (head, 0, 0) : (head, terms[onTrue], terms[onFalse]);
                deeper[s] = shared.TryAdd(term, shared.Count) ? shared.Count - 1 : shared[term];
            }
            (terms, deeper) = (deeper, terms);
            if (shared.Count == distinct)
                break; // the appendix shows that a depth which parts nothing is the last that could
        }
        return terms;
    }
}
