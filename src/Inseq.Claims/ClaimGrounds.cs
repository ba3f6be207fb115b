using Inseq.Core;

namespace Inseq.Claims;

/// <summary>What a verdict may rest on, besides Z3 and the grounds of the searches.</summary>
public static class ClaimGrounds
{
    /// <summary>A law about a map or a layout follows from an obligation for each clause.</summary>
    public static Ground BlockLemma { get; } = new("the lemma on blocks (docs/prover.md)");

    /// <summary>Two threads with unknown parts are equal if their starts and each of their steps agree.</summary>
    public static Ground SurroundingsLemma { get; } = new("the lemma on surroundings (docs/prover.md)");

    /// <summary>What a map keeps of all code, each of its powers keeps.</summary>
    public static Ground Induction { get; } = new("induction on the power of a map (docs/prover.md)");

    /// <summary>Two pieces of code are congruent if they have one length and the same open threads.</summary>
    public static Ground CongruenceCriterion { get; } = new("the criterion for congruence (docs/congruence.md)");

    /// <summary>The TEC maps are those that are made of swaps, flips and rev.</summary>
    public static Ground TecMaps { get; } = new("Theorems 5 and 6, on the TEC maps (the paper)");
}
