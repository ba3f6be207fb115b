using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Laws of maps and layouts, for code and threads of all sizes, as obligations over the integers.</summary>
/// <remarks>
/// <para>
/// The image of code is a row of blocks of one width, a block for each instruction. Where each block does what its
/// instruction does, and then enters the block of that instruction's successor, position j and the entries of block j
/// are bisimilar. A jump takes at least one jump in the image and no action, so loops of jumps correspond; and a block
/// lies outside the image exactly when its position lies outside the code. The same goes for a layout and its states.
/// </para>
/// <para>
/// For example, with width 3 the block of /#k must lead from its cell 0 to cell 3k without an action, for every k ≥ 1.
/// </para>
/// <para>
/// The obligations are sufficient, and not necessary. There is one for each clause and entry, and its size is linear in
/// the width.
/// </para>
/// </remarks>
[Experimental(Plumbing.Id)]
public static class BlockLaws
{
    private const int WidthLimit = 200;

    /// <summary>Wider blocks are entered only at their start: each other entry costs a round of questions.</summary>
    private const int WidthForOtherEntries = 12;

    /// <summary>The obligations for |map(X)| = β(|X|), from the left or, for an antimap, from the right.</summary>
    /// <param name="map">The map.</param>
    /// <param name="beta">What the map should do to a thread.</param>
    /// <param name="prover">Finds the cells at which a block may be entered. Give it the obligations too.</param>
    /// <exception cref="UndecidedException">The map's width varies or is very large, or Z3 gave up.</exception>
    public static IReadOnlyList<Obligation> Commutes(CodeMap map, StructuralBijection beta, Prover prover)
    {
        int width = ConstantWidth(map);
        List<ClauseBlock> clauses = ClauseBlock.Of(map, beta.NamedActions);

        IEnumerable<Obligation> From(int entry, int[] entries) =>
            clauses.Select(clause => clause.Simulates(beta, entry, entries));

        int[] entries = Entries(width, (entry, candidates) => From(entry, candidates).All(prover.Holds));
        return [.. entries.SelectMany(entry => From(entry, entries))];
    }

    /// <summary>The obligations for: the image of a C-program is a C-program.</summary>
    /// <exception cref="UndecidedException">The map's width is not constant, or is very large.</exception>
    public static IReadOnlyList<Obligation> KeepsPrograms(CodeMap map)
    {
        ConstantWidth(map);
        return [.. ClauseBlock.Of(map, []).Select(clause => clause.StaysInRange())];
    }

    /// <summary>The obligations for |layout(P)|→ = P.</summary>
    /// <exception cref="UndecidedException">The layout is very wide.</exception>
    public static IReadOnlyList<Obligation> Produces(Layout layout)
    {
        (StateBlock terminated, StateBlock deadlock, StateBlock acting) = BlocksOf(layout);
        BoolTerm actsAndContinues = BoolTerm.All(
            acting.Block.Does(0, action: null),
            acting.Block.Enters(Block.After(0, true), StateBlock.OnTrue, [0]),
            acting.Block.Enters(Block.After(0, false), StateBlock.OnFalse, [0])
        );
        return
        [
            terminated.DoesWhatTheStateDoes(terminated.Block.Terminates(0)),
            deadlock.DoesWhatTheStateDoes(deadlock.Block.Deadlocks(0)),
            acting.DoesWhatTheStateDoes(actsAndContinues),
        ];
    }

    /// <summary>The obligations for: layout(P) is a C-program.</summary>
    /// <exception cref="UndecidedException">The layout is very wide.</exception>
    public static IReadOnlyList<Obligation> GivesPrograms(Layout layout)
    {
        (StateBlock terminated, StateBlock deadlock, StateBlock acting) = BlocksOf(layout);
        return
        [
            terminated.StaysAmong(),
            deadlock.StaysAmong(),
            acting.StaysAmong(StateBlock.OnTrue, StateBlock.OnFalse),
        ];
    }

    internal static int ConstantWidth(CodeMap map)
    {
        if (map.Width is not int width)
            throw new UndecidedException("the images of the instructions differ in length, so the law is not local");
        RequireWithinLimit(width);
        return width;
    }

    /// <summary>
    /// The cells at which a block may be entered. Mostly cell 0 is enough. If not, a block may also be entered further
    /// in, provided that all blocks act from there as from their start. That depends on the other entries in turn, so
    /// cells are dropped until all that remain simulate. Cell 0 always stays, since the code starts there.
    /// </summary>
    private static int[] Entries(int width, Func<int, int[], bool> simulatesFrom)
    {
        if (width > WidthForOtherEntries || simulatesFrom(0, [0]))
            return [0];

        int[] entries = [.. Enumerable.Range(0, width)];
        while (true)
        {
            int[] kept = [.. entries.Where(entry => entry == 0 || simulatesFrom(entry, entries))];
            if (kept.Length == entries.Length)
                return entries;
            entries = kept;
        }
    }

    private static (StateBlock Terminated, StateBlock Deadlock, StateBlock Acting) BlocksOf(Layout layout)
    {
        RequireWithinLimit(layout.Acting.Count);
        var terminated = new StateBlock("S", layout.Terminated);
        var deadlock = new StateBlock("D", layout.Deadlock);
        var acting = new StateBlock("an action", layout.Acting);
        return (terminated, deadlock, acting);
    }

    private static void RequireWithinLimit(int width)
    {
        if (width > WidthLimit)
            throw new UndecidedException(Limits.Exceeded("the length of an instruction's image", WidthLimit));
    }
}
