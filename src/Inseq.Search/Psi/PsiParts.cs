namespace Inseq.Search;

/// <summary>How far one run got through its parts of an exhaustive search. A shard counts only its own.</summary>
public readonly record struct PsiParts
{
    internal PsiParts(int stored, int searched, int total)
    {
        Stored = stored;
        Searched = searched;
        Total = total;
    }

    /// <summary>The parts that were found in the state folder.</summary>
    public int Stored { get; }

    /// <summary>The parts that this run searched to the end.</summary>
    public int Searched { get; }

    /// <summary>The parts that this run was asked for.</summary>
    public int Total { get; }

    /// <summary>Whether every part that was asked for is stored or searched.</summary>
    public bool AreDone => Stored + Searched == Total;

    /// <summary>The number of parts that the whole search for n states is cut into.</summary>
    /// <exception cref="Core.InputException">The number of states is too large for a search.</exception>
    public static int CountFor(int n) => GraphSearch.PartsFor(n);

    internal void Deconstruct(out int stored, out int searched, out int total)
    {
        stored = Stored;
        searched = Searched;
        total = Total;
    }
}
