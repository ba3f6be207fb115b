namespace Inseq.Core;

/// <summary>Whether two threads are equal, with the evidence.</summary>
public sealed class Comparison
{
    /// <summary>The π_(n-1) method is quadratic, so by default it runs up to this many equations in the two threads together.</summary>
    internal const int CrossCheckLimit = 12_000;

    private Comparison(bool[]? separatingRun, bool crossChecked) =>
        (SeparatingRun, CrossChecked) = (separatingRun, crossChecked);

    /// <summary>Whether the threads are equal.</summary>
    public bool AreEqual => SeparatingRun is null;

    /// <summary>A shortest series of replies after which the threads differ; null if they are equal.</summary>
    public IReadOnlyList<bool>? SeparatingRun { get; }

    /// <summary>Whether Appendix B's π_(n-1) method confirmed the answer.</summary>
    public bool CrossChecked { get; }

    /// <summary>Decides equality by partition refinement, and cross-checks it unless the threads are large.</summary>
    public static Comparison Of(RegularThread p, RegularThread q, CancellationToken cancellation = default) =>
        Of(p, q, p.StateCount + q.StateCount <= CrossCheckLimit, cancellation);

    internal static Comparison Of(RegularThread p, RegularThread q, bool crossCheck, CancellationToken cancellation)
    {
        bool equal = p.Minimal(cancellation).Equals(q.Minimal(cancellation));
        InternalErrorException.Unless(
            !crossCheck || ApproximationClasses.Equal(p, q, cancellation) == equal,
            "partition refinement and the π_(n-1) method disagree"
        );
        if (equal)
            return new Comparison(null, crossCheck);

        bool[]? replies = Separation.ShortestRun(p, q);
        InternalErrorException.Unless(
            replies is not null && !p.StartsLike(Run.Of(p, replies).End, q, Run.Of(q, replies).End),
            "no run separates two unequal threads"
        );
        return new Comparison(replies, crossCheck);
    }
}
