using System.Numerics;

namespace Inseq.Search;

/// <summary>Sets of unordered pairs of states, as the bits of one word.</summary>
internal static class StatePairs
{
    /// <summary>Eight times eight bits fill the word.</summary>
    public const int MaxStates = 8;

    /// <summary>The set that holds only this pair.</summary>
    public static ulong Only(int one, int other) => 1UL << ((MaxStates * Math.Min(one, other)) + Math.Max(one, other));

    /// <summary>Some pair of a set that is not empty.</summary>
    public static (int One, int Other) First(ulong pairs) =>
        Math.DivRem(BitOperations.TrailingZeroCount(pairs), MaxStates);
}
