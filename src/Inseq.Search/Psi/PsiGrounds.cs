using Inseq.Core;

namespace Inseq.Search;

/// <summary>What an answer about ψ may rely on, besides the lemmas in <see cref="ShortestGrounds"/>.</summary>
public static class PsiGrounds
{
    /// <summary>ψ(k,n) = ⌊(7n+1)/3⌋ for k ≥ 2 and n ≥ 3, and ψ(1,n) = ⌊(7n−4)/3⌋ for n ≥ 5.</summary>
    public static Ground Theorem { get; } = new("the theorem on ψ (docs/psi.md)");

    /// <summary>One half of the theorem: no thread needs more instructions than the closed form says.</summary>
    public static Ground UpperBound { get; } = new("the upper bound on ψ (docs/psi.md)");

    /// <summary>No graph that the exhaustive search skips needs more instructions than its record.</summary>
    public static Ground PruningRules { get; } = new("the pruning rules of the exhaustive search (docs/psi.md)");

    /// <summary>The parts in a state folder were searched as their files say. Only the witnesses are checked.</summary>
    public static Ground StoredParts { get; } = new("the stored parts of a long run (docs/psi.md)");

    /// <summary>ψ(k,n) ≤ 3n, which is the upper bound of a search that is unfinished.</summary>
    public static Ground ThreeAState { get; } = new("Theorem 3, on three instructions a state (the paper)");

    /// <summary>There are too few short programs with registers for all the threads.</summary>
    public static Ground CountingBound { get; } = new("the counting bound on ψ_br (docs/psi.md)");

    // Each kind of answer has one list, so that two results of the same question are equal as records.
    internal static IReadOnlyList<Ground> OfTheoremAlone { get; } = [Theorem];

    internal static IReadOnlyList<Ground> OfTheoremWithWitness { get; } = [Theorem, ShortestGrounds.LengthLemmas];

    internal static IReadOnlyList<Ground> OfFinishedSearch { get; } = [ShortestGrounds.LengthLemmas, PruningRules];

    internal static IReadOnlyList<Ground> OfResumedSearch { get; } = [.. OfFinishedSearch, StoredParts];

    internal static IReadOnlyList<Ground> OfUnfinishedSearch { get; } = [ShortestGrounds.LengthLemmas, ThreeAState];

    /// <summary>The search with registers leaves each size as soon as a thread meets the upper bound.</summary>
    internal static IReadOnlyList<Ground> OfRegisterSearch { get; } = [ShortestGrounds.RegisterLemma, UpperBound];

    internal static IReadOnlyList<Ground> OfCounting { get; } =
    [ShortestGrounds.RegisterLemma, CountingBound, UpperBound];
}
