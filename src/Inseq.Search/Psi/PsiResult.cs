using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>What is known about ψ(k,n).</summary>
public sealed record PsiResult
{
    internal PsiResult(
        long lowerBound,
        long upperBound,
        RegularThread? witness,
        PsiMethod foundBy,
        IReadOnlyList<Ground> restsOn
    )
    {
        InternalErrorException.Unless(lowerBound <= upperBound, "the bounds on ψ cross");
        LowerBound = lowerBound;
        UpperBound = upperBound;
        Witness = witness;
        FoundBy = foundBy;
        RestsOn = restsOn;
    }

    /// <summary>The value; null while the bounds are apart.</summary>
    public long? Value => LowerBound == UpperBound ? LowerBound : null;

    /// <summary>Some thread needs this many instructions.</summary>
    public long LowerBound { get; }

    /// <summary>No thread needs more.</summary>
    public long UpperBound { get; }

    /// <summary>
    /// A thread that needs the lower bound; null if it is too large to write, or the bound comes from counting.
    /// </summary>
    public RegularThread? Witness { get; }

    /// <summary>How the bounds were found.</summary>
    public PsiMethod FoundBy { get; }

    /// <summary><see cref="FoundBy"/> as reports spell it: search, stored, theorem or counting.</summary>
    public string Method =>
        FoundBy switch
        {
            PsiMethod.Search => "search",
            PsiMethod.Stored => "stored",
            PsiMethod.Theorem => "theorem",
            PsiMethod.Counting => "counting",
            _ => throw new UnreachableException(),
        };

    /// <summary>What the two bounds rely on beyond plain computation. See <see cref="PsiGrounds"/>.</summary>
    public IReadOnlyList<Ground> RestsOn { get; }

    /// <summary>Why the bounds are apart.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The files of the state folder that were not used, and why.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>How far the exhaustive search got. All counts are 0 if the method has no parts.</summary>
    public PsiParts Parts { get; internal init; }
}
