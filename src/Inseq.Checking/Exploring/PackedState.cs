using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>
/// Operations on the words of one state. Most states have one word, for which a library call is slow.
/// </summary>
internal static class PackedState
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<ulong> state, Span<ulong> target)
    {
        if (state.Length == 1)
            target[0] = state[0];
        else
            state.CopyTo(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(ReadOnlySpan<ulong> state, ReadOnlySpan<ulong> other) =>
        state.Length == 1 ? state[0] == other[0] : state.SequenceEqual(other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ReadOnlySpan<ulong> state)
    {
        ulong hash = 0;
        foreach (ulong word in state)
            hash = Hash(hash ^ word);
        return hash;
    }

    /// <summary>Spreads each bit over the whole word. A product spreads it upwards, and a shift downwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong word)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        word *= GoldenRatio;
        word ^= word >> 32;
        word *= GoldenRatio;
        return word ^ (word >> 32);
    }
}
