using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The threads that attain ψ (docs/psi.md). They are chains of one gadget: a test whose two successors each loop on
/// themselves until they go on to the next gadget. Every gadget costs a trail of its own.
/// </summary>
internal static class HardFamily
{
    /// <summary>The least n for which the family exists, and for which it needs what the compiler can always do with.</summary>
    public static int FirstSize(int k) => k == 1 ? 5 : 3;

    public static RegularThread Of(int k, int n) =>
        Unfolding.From(0, s => k == 1 ? OverOneAction(s, n) : OverTwoActions(s, n)).Minimal();

    /// <summary>A cycle, in which the root's action alone differs. What is left over after the gadgets loops on itself.</summary>
    private static Move<int> OverTwoActions(int s, int n)
    {
        (int onTrue, int onFalse) = n > 3 && s < n - (n % 3) ? Gadget(s) : (s, s + 1);
        return Move<int>.Act(onTrue % n, s == 0 ? "b" : "a", onFalse % n);
    }

    /// <summary>A chain that ends in S.</summary>
    private static Move<int> OverOneAction(int s, int n)
    {
        int afterGadgets = (n - 1) / 3 * 3;
        (int onTrue, int onFalse) =
            s == afterGadgets ? (0, s + 1)
            : s > afterGadgets ? (s, s + 1)
            : s == n - 3 && n % 3 == 1 ? (s, 0)
            : Gadget(s);
        return s == n - 1 ? Move<int>.S : Move<int>.Act(onTrue, "a", onFalse);
    }

    private static (int OnTrue, int OnFalse) Gadget(int s) =>
        (s % 3) switch
        {
            0 => (s + 1, s + 2),
            1 => (s, s + 2),
            _ => (s + 1, s),
        };
}
