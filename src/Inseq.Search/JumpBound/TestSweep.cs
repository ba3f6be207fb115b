using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Decides the a-n-property in C_k for all lengths. It sweeps from test to test, and remembers only the edges that cross.
/// At most k − 3 edges pass over a test's three cells (docs/jumps.md), so there are finitely many crossings. If the
/// finished one is not reached, those that are reached form an invariant that no code can leave.
/// </summary>
internal static class TestSweep
{
    private const int Budget = 6_000_000;

    /// <summary>The crossing after the last test.</summary>
    public static Crossing Finished => new(0, HasRoot: true);

    /// <exception cref="UndecidedException">There are too many crossings.</exception>
    public static HashSet<Crossing> Reachable(int k, int n, CancellationToken cancellation)
    {
        int passing = Math.Max(0, k - 3);
        if (n > Crossing.MaxDepth || passing + 3 > Crossing.MaxEdges)
            throw new UndecidedException(
                $"the sweep holds jumps up to {Crossing.MaxEdges} and depths up to {Crossing.MaxDepth}"
            );
        HashSet<Crossing> reached = [default];
        var pending = new Stack<Crossing>(reached);

        void Place(Crossing? rest, int height, int parentEdge)
        {
            // Each child is either behind, and its edge ends here, or ahead, and its edge starts here.
            int children = height > 1 ? 2 : 0;
            for (
                int ahead = children;
                ahead >= 0 && rest is { } passed;
                ahead--, rest = passed.Without(Crossing.Behind(height - 1))
            )
            {
                Crossing next = parentEdge > 0 ? passed.With(parentEdge) : passed;
                for (int i = 0; i < ahead; i++)
                    next = next.With(Crossing.Ahead(height - 1));
                if (passed.Count <= passing && reached.Add(next))
                    pending.Push(next);
            }
        }

        while (pending.TryPop(out Crossing crossing))
        {
            cancellation.ThrowIfCancellationRequested();
            if (reached.Count > Budget)
                throw new UndecidedException($"the sweep has more than {Wording.Number(Budget)} states");

            // Below k = 2 no jump can leave a test's middle cell, so both its children are leaves.
            for (int height = 1; height <= (k < 2 ? 1 : n); height++)
            {
                if (height == n && !crossing.HasRoot)
                    Place(crossing with { HasRoot = true }, height, 0);
                if (height < n)
                {
                    Place(crossing.Without(Crossing.Ahead(height)), height, 0);
                    Place(crossing, height, Crossing.Behind(height));
                }
            }
        }

        return reached;
    }
}
