using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Turns any thread into a C-program in near-linear time. Each state gets a window of three letters that runs from the
/// state to one of its successors. Windows that follow each other in a trail share a letter, so the program has at most
/// two instructions for each state and one for each trail. docs/psi.md proves that few trails are enough.
/// </summary>
public static class Compiler
{
    /// <summary>
    /// A C-program of at most ⌊(7n+1)/3⌋ instructions for a thread of n states; ⌊(7n−4)/3⌋ if one of them is S or D.
    /// </summary>
    public static Code Compile(RegularThread thread, CancellationToken cancellation = default)
    {
        RegularThread minimal = thread.Minimal(cancellation);
        Code program = PlainSemantics.Replayed(Word.ToProgram(minimal, WordFor(minimal)), minimal);
        long bound = Bound(minimal.StateCount, hasSink: !minimal.Vertices.All(minimal.Acts));
        InternalErrorException.Unless(program.Length <= bound, "the compiler missed its bound");
        return program;
    }

    /// <summary>The most instructions that the compiler takes. A sink is S or D.</summary>
    internal static long Bound(long states, bool hasSink)
    {
        if (hasSink)
            return ((7 * states) - 4) / 3;
        return ((7 * states) + 1) / 3;
    }

    /// <summary>A word within the bound. The thread need not be minimal.</summary>
    internal static List<int> WordFor(RegularThread thread)
    {
        var edges = new EdgeChoice(thread);
        var trails = new Trails(thread.StateCount, 2 * thread.StateCount);
        for (int state = 0; state < thread.StateCount; state++)
        {
            if (thread.Acts(state))
                AddWindow(thread, edges, state, trails);
        }

        return trails.ToWord();
    }

    /// <summary>The window runs from the state to the end of its edge.</summary>
    private static void AddWindow(RegularThread thread, EdgeChoice edges, int state, Trails trails)
    {
        int chosen = edges.Chosen(state);
        if (LeadsFreeTour(edges, state))
        {
            trails.AddPath(state, chosen, state, edges.Other(chosen));
            return;
        }

        if (edges.IsOnTourOfTwo(state) && LeadsFreeTour(edges, chosen))
            return;
        if (!thread.IsTest(state) && chosen == thread.Next(state, true))
            trails.AddPath(state, chosen);
        else
            trails.AddPath(state, edges.Other(state), chosen);
    }

    /// <summary>
    /// Whether the state is the v of a free tour u → v → u, for which the four letters v u v y hold both windows. If
    /// both states could be the v, the greater is.
    /// </summary>
    private static bool LeadsFreeTour(EdgeChoice edges, int state)
    {
        if (!edges.IsOnTourOfTwo(state) || edges.Other(state) != state)
            return false;
        int partner = edges.Chosen(state);
        return edges.Other(partner) != partner || state > partner;
    }
}
