using Inseq.Core;

namespace Inseq.Search;

/// <summary>The threads that attain ψ(k,n), from the lower bound in docs/psi.md.</summary>
/// <remarks>
/// They are chains of one gadget: a test s whose successors t and f each loop on themselves until they go on to the
/// next gadget, s′. Every gadget costs a trail of its own, and so seven instructions for three states.
/// <code>
/// s = t ⊴ a ⊵ f      t = t ⊴ a ⊵ s′      f = s′ ⊴ a ⊵ f
/// </code>
/// </remarks>
public static class HardFamily
{
    private const int Root = 0;
    private const int GadgetSize = 3;

    /// <summary>The least n for which the family over k actions has a thread, and the closed form holds.</summary>
    public static int FirstSize(int k) => k == 1 ? 5 : 3;

    /// <summary>A minimal thread of n states over at most k actions that needs ψ(k,n) instructions.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    public static RegularThread Of(int k, int n)
    {
        if (k < 1 || n < FirstSize(k))
            throw new InputException("the hard threads start at n = 5 for k = 1, and at n = 3 for k ≥ 2");
        Limits.Require(n, Limits.States, "the number of states");
        if (k == 1)
            return Unfolding.From(Root, state => OverOneAction(state, n)).Minimal();
        return Unfolding.From(Root, state => OverTwoActions(state, n)).Minimal();
    }

    /// <summary>A cycle of gadgets and then at most three looping tests, in which only the root does b.</summary>
    private static Move<int> OverTwoActions(int state, int n)
    {
        bool inGadget = n > GadgetSize && state < WholeGadgets(n);
        Successors next = inGadget ? InGadget(state) : LoopOrGoOn(state);
        string action = "a";
        if (state == Root)
            action = "b";
        return Move<int>.Act(next.OnTrue % n, action, next.OnFalse % n);
    }

    /// <summary>A chain of tests that ends in S.</summary>
    private static Move<int> OverOneAction(int state, int n)
    {
        int tests = n - 1;
        if (state == tests)
            return Move<int>.S;
        Successors next = InChain(state, tests);
        return Move<int>.Act(next.OnTrue, "a", next.OnFalse);
    }

    private static Successors InChain(int state, int tests)
    {
        int afterGadgets = WholeGadgets(tests);
        if (state == afterGadgets)
            return new Successors(Root, state + 1);
        if (state > afterGadgets)
            return LoopOrGoOn(state);

        // With no test left over to lead back to the root, the last gadget's t does.
        if (afterGadgets == tests && state == tests - 2)
            return new Successors(state, Root);
        return InGadget(state);
    }

    /// <summary>How many of that many tests make up whole gadgets.</summary>
    private static int WholeGadgets(int tests) => tests - (tests % GadgetSize);

    private static Successors LoopOrGoOn(int state) => new(state, state + 1);

    private static Successors InGadget(int state)
    {
        int s = WholeGadgets(state);
        int t = s + 1;
        int f = s + 2;
        int nextGadget = s + GadgetSize;
        if (state == s)
            return new Successors(t, f);
        if (state == t)
            return new Successors(t, nextGadget);
        return new Successors(nextGadget, f);
    }

    private readonly record struct Successors(int OnTrue, int OnFalse);
}
