using System.Numerics;

namespace Inseq.Search;

/// <summary>
/// The instructions that an unfinished program still owes, with a bit for each. The lower 32 bits are for the thread's
/// labels, which are its actions and S. The upper ones are for reading and for setting each register. An instruction
/// pays at most one debt, so a program needs a free position for each.
/// </summary>
internal readonly struct Debts
{
    private const int LabelBits = 32;

    private readonly ulong bits;

    private Debts(ulong bits) => this.bits = bits;

    public static Debts None => default;

    public int Count => BitOperations.PopCount(bits);

    /// <summary>A label beyond the bits is not tracked, which only makes the search prune less.</summary>
    public static Debts ToShow(int label)
    {
        if (label < LabelBits)
            return new Debts(1UL << label);
        return None;
    }

    public static Debts ToRead(int register) => new(1UL << (LabelBits + (2 * register)));

    public static Debts ToSetTrue(int register) => new(2UL << (LabelBits + (2 * register)));

    public Debts With(Debts more) => new(bits | more.bits);

    public Debts Without(Debts paid) => new(bits & ~paid.bits);
}
