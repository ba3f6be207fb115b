using QuikGraph.Algorithms;

namespace Inseq.Core;

/// <summary>The operators of Section 2.</summary>
public static class ThreadAlgebra
{
    /// <summary>P ⊴ a ⊵ Q.</summary>
    public static RegularThread Postconditional(RegularThread onTrue, string action, RegularThread onFalse)
    {
        var builder = new ThreadBuilder();
        int root = builder.Add();
        int trueRoot = builder.Include(onTrue);

        // a ∘ P holds P once, or else a series of n prefixes would have 2ⁿ states.
        int falseRoot = trueRoot;
        if (!ReferenceEquals(onTrue, onFalse))
            falseRoot = builder.Include(onFalse);

        builder.SetAction(root, ActionName.Checked(action), trueRoot, falseRoot);
        return builder.Build(root);
    }

    /// <summary>π_n(P): the behaviour up to depth n, and D from there.</summary>
    public static RegularThread Pi(this RegularThread thread, int n, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Unfolding.From(new Approximation(State: 0, Depth: n), MoveOf, cancellation);

        Move<Approximation> MoveOf(Approximation at)
        {
            if (at.Depth == 0)
                return Move<Approximation>.D;
            return Move<Approximation>.Of(thread, at.State, next => new Approximation(next, at.Depth - 1));
        }
    }

    /// <summary>The thread that a state stands for.</summary>
    public static RegularThread Residual(this RegularThread thread, int state) =>
        Unfolding.From(state, s => Move<int>.Of(thread, s, next => next));

    /// <summary>P ⊑ Q: Q does whatever P does, until P deadlocks.</summary>
    /// <remarks>
    /// Visits the pairs of states that the same replies lead to. The order is not symmetric, so no pair can be skipped
    /// as in <see cref="Separation"/>, and the cost is the product of the two sizes at worst.
    /// </remarks>
    public static bool IsBelow(this RegularThread p, RegularThread q, CancellationToken cancellation = default)
    {
        RegularThread lower = p.Minimal(cancellation);
        RegularThread upper = q.Minimal(cancellation);
        HashSet<StatePair> seen = [new StatePair(0, 0)];
        var pending = new Stack<StatePair>(seen);
        while (pending.TryPop(out StatePair pair))
        {
            cancellation.ThrowIfCancellationRequested();
            if (lower.IsDeadlock(pair.Lower))
                continue;
            if (!lower.StartsLike(pair.Lower, upper, pair.Upper))
                return false;

            foreach (Transition edge in lower.OutEdges(pair.Lower))
            {
                var next = new StatePair(edge.Target, upper.Next(pair.Upper, edge.Reply));
                if (seen.Add(next))
                    pending.Push(next);
            }
        }
        return true;
    }

    /// <summary>Whether the thread is in BTA: no run is endless.</summary>
    public static bool IsFinite(this RegularThread thread) => thread.IsDirectedAcyclicGraph();

    /// <summary>
    /// The states that exactly n actions lead to (Section 9). In a minimal thread they are the n-residuals.
    /// </summary>
    public static IReadOnlyList<int> StatesAfter(
        this RegularThread thread,
        int n,
        CancellationToken cancellation = default
    )
    {
        int[] level = [0];
        for (int depth = 0; depth < n && level.Length > 0; depth++)
        {
            cancellation.ThrowIfCancellationRequested();
            level = [.. thread.SuccessorsOf(level).Distinct()];
        }
        return level;
    }

    /// <summary>The states that one action leads to from any of these, once for each reply that does so.</summary>
    internal static IEnumerable<int> SuccessorsOf(this RegularThread thread, IEnumerable<int> states) =>
        states.SelectMany(thread.OutEdges).Select(edge => edge.Target);

    /// <summary>Stands for π_Depth of a state.</summary>
    private readonly record struct Approximation(int State, int Depth);

    private readonly record struct StatePair(int Lower, int Upper);
}
