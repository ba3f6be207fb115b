namespace Inseq.Core;

/// <summary>Whether two threads are equal, with the evidence.</summary>
public sealed class Comparison
{
    /// <summary>
    /// The most equations, in the two threads together, for which an answer is cross-checked. The π_(n-1) method that
    /// does so is quadratic.
    /// </summary>
    public const int CrossCheckLimit = 12_000;

    private Comparison(bool[]? separatingRun, bool crossChecked)
    {
        SeparatingRun = separatingRun;
        CrossChecked = crossChecked;
    }

    /// <summary>Whether the threads are equal.</summary>
    public bool AreEqual => SeparatingRun is null;

    /// <summary>A shortest series of replies after which the threads differ; null if they are equal.</summary>
    public IReadOnlyList<bool>? SeparatingRun { get; }

    /// <summary>Whether Appendix B's π_(n-1) method confirmed the answer.</summary>
    public bool CrossChecked { get; }

    /// <summary>Decides equality by partition refinement, and cross-checks it unless the threads are large.</summary>
    public static Comparison Of(RegularThread p, RegularThread q, CancellationToken cancellation = default)
    {
        bool areEqual = p.Minimal(cancellation).Equals(q.Minimal(cancellation));
        bool crossCheck = p.StateCount + q.StateCount <= CrossCheckLimit;
        if (crossCheck)
        {
            bool methodsAgree = ApproximationClasses.Equal(p, q, cancellation) == areEqual;
            InternalErrorException.Unless(methodsAgree, "partition refinement and the π_(n-1) method disagree");
        }

        if (areEqual)
            return new Comparison(separatingRun: null, crossCheck);

        bool[]? replies = Separation.ShortestRun(p, q);
        bool isSeparated = replies is not null && DifferAfter(replies, p, q);
        InternalErrorException.Unless(isSeparated, "no run separates two unequal threads");
        return new Comparison(replies, crossCheck);
    }

    private static bool DifferAfter(bool[] replies, RegularThread p, RegularThread q)
    {
        int endInP = Run.Of(p, replies).End;
        int endInQ = Run.Of(q, replies).End;
        return !p.StartsLike(endInP, q, endInQ);
    }
}
