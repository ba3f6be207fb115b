using System.Numerics;

namespace Inseq.Checking;

/// <summary>Where the state of each process and of each service stands in the words of a packed state.</summary>
internal sealed class StateLayout
{
    private int usedBits;

    /// <summary>The number of words in a state.</summary>
    public int Width { get; private set; } = 1;

    /// <summary>All bits from this one on are 0 in every state.</summary>
    public int Bits => 64 * (Width - 1) + usedBits;

    /// <summary>Makes room for a number below the given one. No field lies across two words.</summary>
    public BitField Add(int valueCount)
    {
        int bits = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)valueCount));
        if (usedBits + bits > 64)
        {
            Width++;
            usedBits = 0;
        }

        var field = new BitField(Width - 1, usedBits, (1UL << bits) - 1);
        usedBits += bits;
        return field;
    }
}

/// <summary>Some bits of one word of a packed state. The mask is not shifted.</summary>
internal readonly record struct BitField(int Word, int Shift, ulong Mask)
{
    public int Read(ReadOnlySpan<ulong> state) => Read(state[Word]);

    /// <summary>The value, given the word that has the field.</summary>
    public int Read(ulong word) => (int)((word >> Shift) & Mask);

    public void Write(Span<ulong> state, int value) =>
        state[Word] = (state[Word] & ~(Mask << Shift)) | ((ulong)value << Shift);

    /// <summary>What changes the field from one value to another, by an exclusive or with its word.</summary>
    public ulong Change(int from, int to) => (ulong)(uint)(from ^ to) << Shift;
}
