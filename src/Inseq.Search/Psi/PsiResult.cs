using Inseq.Core;

namespace Inseq.Search;

/// <summary>How to compute ψ.</summary>
public sealed record PsiOptions
{
    /// <summary>Whether to compute ψ_br, for programs that may use any number of Boolean registers.</summary>
    public bool Registers { get; init; }

    /// <summary>Whether to search from nothing, with no closed form. A state folder or a shard implies it.</summary>
    public bool Search { get; init; }

    /// <summary>Where finished parts of the search are kept and found again.</summary>
    public string? StateFolder { get; init; }

    /// <summary>The share of the parts to search, counted from 0.</summary>
    public (int Index, int Count)? Shard { get; init; }
}

/// <summary>What is known about ψ(k,n).</summary>
public sealed record PsiResult
{
    internal PsiResult(long lowerBound, long upperBound, RegularThread? witness, string method)
    {
        InternalErrorException.Unless(lowerBound <= upperBound, "the bounds on ψ cross");
        (LowerBound, UpperBound, Witness, Method) = (lowerBound, upperBound, witness, method);
    }

    /// <summary>The value; null while the bounds are apart.</summary>
    public long? Value => LowerBound == UpperBound ? LowerBound : null;

    /// <summary>Some thread needs this many instructions.</summary>
    public long LowerBound { get; }

    /// <summary>No thread needs more.</summary>
    public long UpperBound { get; }

    /// <summary>A thread that needs the lower bound; null if it is too large to write, or the bound comes from counting.</summary>
    public RegularThread? Witness { get; }

    /// <summary>What the bounds rest on: search, stored (from a state folder alone), theorem or counting.</summary>
    public string Method { get; }

    /// <summary>Why the bounds are apart.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The files of the state folder that were not used, and why.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>How many of this run's parts were found in the state folder, and how many were searched.</summary>
    internal (int Stored, int Searched, int Total) Parts { get; init; }
}
