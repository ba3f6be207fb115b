using QuikGraph.Algorithms;

namespace Inseq.Core;

/// <summary>The operators of Section 2.</summary>
public static class ThreadAlgebra
{
    /// <summary>P ⊴ a ⊵ Q.</summary>
    public static RegularThread Postconditional(RegularThread onTrue, string action, RegularThread onFalse)
    {
        var builder = new ThreadBuilder();
        int root = builder.Add(),
            first = builder.Include(onTrue);
        builder.SetAction(
            root,
            ActionName.Checked(action),
            first,
            ReferenceEquals(onTrue, onFalse) ? first : builder.Include(onFalse)
        );
        return builder.Build(root);
    }

    /// <summary>π_n(P): the behaviour up to depth n, and D from there.</summary>
    public static RegularThread Pi(this RegularThread thread, int n, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Unfolding.From<(int State, int Depth)>(
            (0, n),
            at => at.Depth == 0 ? default : Move<(int, int)>.Of(thread, at.State, next => (next, at.Depth - 1)),
            cancellation
        );
    }

    /// <summary>The thread that a state stands for.</summary>
    public static RegularThread Residual(this RegularThread thread, int state) =>
        Unfolding.From(state, s => Move<int>.Of(thread, s, next => next));

    /// <summary>P ⊑ Q: Q does whatever P does, until P deadlocks.</summary>
    public static bool IsBelow(this RegularThread p, RegularThread q, CancellationToken cancellation = default)
    {
        (p, q) = (p.Minimal(cancellation), q.Minimal(cancellation));
        var seen = new HashSet<(int, int)> { (0, 0) };
        var pending = new Stack<(int Left, int Right)>(seen);
        while (pending.TryPop(out (int Left, int Right) pair))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!p.IsDeadlock(pair.Left) && !p.StartsLike(pair.Left, q, pair.Right))
                return false;
            foreach (Transition edge in p.OutEdges(pair.Left))
            {
                (int, int) next = (edge.Target, q.Next(pair.Right, edge.Reply));
                if (seen.Add(next))
                    pending.Push(next);
            }
        }
        return true;
    }

    /// <summary>Whether the thread is in BTA: no run is endless.</summary>
    public static bool IsFinite(this RegularThread thread) => thread.IsDirectedAcyclicGraph();

    /// <summary>The states that exactly n actions lead to (Section 9). In a minimal thread they are the n-residuals.</summary>
    internal static IReadOnlyList<int> StatesAfter(
        this RegularThread thread,
        int n,
        CancellationToken cancellation = default
    )
    {
        int[] level = [0];
        for (int depth = 0; depth < n && level.Length > 0; depth++)
        {
            cancellation.ThrowIfCancellationRequested();
            level = [.. level.SelectMany(thread.OutEdges).Select(edge => edge.Target).Distinct()];
        }
        return level;
    }
}
