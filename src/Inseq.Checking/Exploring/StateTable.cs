using System.Runtime.InteropServices;

namespace Inseq.Checking;

/// <summary>Numbers packed states from 0, in the order in which they are first added. It is exact.</summary>
/// <param name="width">The number of words in a state.</param>
/// <param name="meter">Gives the memory.</param>
internal sealed class StateTable(int width, Meter meter)
{
    private ulong[] words = new ulong[16 * width];

    /// <summary>Open addressing. A slot holds the number of a state plus 1, or 0 if it is free.</summary>
    private int[] slots = new int[32];

    public int Count { get; private set; }

    /// <summary>The span is good until the next state is added.</summary>
    public ReadOnlySpan<ulong> this[int number] => words.AsSpan(number * width, width);

    /// <summary>The number of the state, which is the old <see cref="Count"/> if it is new.</summary>
    public int Add(ReadOnlySpan<ulong> state)
    {
        if (Find(state) is { } known)
            return known;
        if (2 * Count == slots.Length)
            Grow();
        state.CopyTo(words.AsSpan(Count * width));
        slots[SlotOf(state)] = ++Count;
        return Count - 1;
    }

    public int? Find(ReadOnlySpan<ulong> state)
    {
        int entry = slots[SlotOf(state)];
        return entry == 0 ? null : entry - 1;
    }

    private int SlotOf(ReadOnlySpan<ulong> state)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(state));
        int slot = hash.ToHashCode() & (slots.Length - 1);
        while (slots[slot] != 0 && !this[slots[slot] - 1].SequenceEqual(state))
            slot = (slot + 1) & (slots.Length - 1);
        return slot;
    }

    private void Grow()
    {
        ulong[] more = meter.Allocate<ulong>(2L * words.Length);
        words.CopyTo(more, 0);
        words = more;
        slots = meter.Allocate<int>(2L * slots.Length);
        for (int number = 0; number < Count; number++)
            slots[SlotOf(this[number])] = number + 1;
    }
}
