using Inseq.Core;
using static Inseq.Smt.Term;

namespace Inseq.Smt;

/// <summary>
/// Laws of maps and layouts, for code and threads of all sizes. Where each block does what its instruction does, and
/// then enters the block of that instruction's successor, position j and the entries of block j are bisimilar. A jump
/// takes at least one jump in the image and no action, so loops of jumps correspond; and a block lies outside the image
/// exactly when its position lies outside the code. The obligations are sufficient, and not necessary.
/// </summary>
internal static class BlockLaws
{
    private const int WidthLimit = 200,
        WidthForOtherEntries = 12;

    /// <summary>The obligations for |map(X)| = β(|X|), from the left or, for an antimap, from the right.</summary>
    /// <exception cref="UndecidedException">The map's width is not constant, or is very large.</exception>
    public static IReadOnlyList<Obligation> Commutes(
        CodeMap map,
        StructuralBijection beta,
        CancellationToken cancellation
    )
    {
        int width = Width(map.Width);
        Clause[] clauses = [.. Clauses(map, beta.NamedActions)];
        IEnumerable<Obligation> From(int entry, int[] entries) =>
            clauses.Select(clause => Simulates(clause, beta, entry, entries));
        bool Hold(int entry, int[] entries) => From(entry, entries).All(obligation => obligation.Holds(cancellation));

        // A block may also be entered further in, if all blocks act from there as from their start.
        int[] entries = width > WidthForOtherEntries || Hold(0, [0]) ? [0] : [.. Enumerable.Range(0, width)];
        while (
            entries.Where(entry => entry == 0 || Hold(entry, entries)).ToArray() is var kept
            && kept.Length < entries.Length
        )
            entries = kept;
        return [.. entries.SelectMany(entry => From(entry, entries))];
    }

    /// <summary>The obligations for: the image of a C-program is a C-program.</summary>
    public static IReadOnlyList<Obligation> KeepsPrograms(CodeMap map)
    {
        Width(map.Width);
        return
        [
            .. Clauses(map, [])
                .Select(clause => new Obligation(
                    $"the image of {clause.From.Show()} stays in range",
                    clause.Context,
                    clause.Block.StaysAmong(clause.Distance(true), clause.Distance(false))
                )),
        ];
    }

    /// <summary>The obligations for |layout(P)|→ = P.</summary>
    public static IReadOnlyList<Obligation> Produces(Layout layout) =>
        Obligations(
            layout,
            "does what the state does",
            block => block.Terminates(0),
            block => block.Deadlocks(0),
            block =>
                And(
                    block.Does(0, null),
                    block.Enters(Block.After(0, true), "t", [0]),
                    block.Enters(Block.After(0, false), "f", [0])
                )
        );

    /// <summary>The obligations for: layout(P) is a C-program.</summary>
    public static IReadOnlyList<Obligation> GivesPrograms(Layout layout) =>
        Obligations(
            layout,
            "stays in range",
            block => block.StaysAmong(),
            block => block.StaysAmong(),
            block => block.StaysAmong("t", "f")
        );

    private static Obligation[] Obligations(Layout layout, string what, params Func<Block, string>[] goals)
    {
        Width(layout.Acting.Count);
        (string Name, IReadOnlyList<Template> Image)[] states =
        [
            ("S", layout.Terminated),
            ("D", layout.Deadlock),
            ("an action", layout.Acting),
        ];
        return [.. states.Zip(goals, (state, goal) =>
            {
                var block = new Block(state.Image, mirrored: false, "t", "f");
                return new Obligation(
                    $"the block of {state.Name} {what}",
                    Integers("t", "f") + block.Definitions(),
                    goal(block)
                );
            })];
    }

    private static Obligation Simulates(Clause clause, StructuralBijection beta, int entry, int[] entries)
    {
        (Template from, Block block) = (clause.From, clause.Block);
        (string? action, bool flipped) = from.Action is null ? (null, beta.FlipsOthers) : beta.Image(from.Action);
        string Continues(bool reply) =>
            block.Enters(Block.After(entry, reply != flipped), clause.Distance(reply), entries);
        string goal =
            from.Kind.Acts ? And(block.Does(entry, action), Continues(true), Continues(false))
            : from.Kind.IsJump ? block.Enters($"{entry}", clause.Distance(true), entries)
            : from.Kind == InstructionKind.Terminate ? block.Terminates(entry)
            : block.Deadlocks(entry);
        return new Obligation(
            $"the image of {from.Show()} simulates it{(entry == 0 ? "" : $" from cell {entry}")}",
            clause.Context,
            goal
        );
    }

    /// <summary>A general clause is checked for an action that nothing names, and for every counter that has no clause of its own.</summary>
    private static IEnumerable<Clause> Clauses(CodeMap map, IEnumerable<string> otherActions)
    {
        foreach (InstructionKind kind in InstructionKinds.All)
        {
            IEnumerable<string> others = map
                .Special.Keys.Where(u => u.IsJump && u.Kind == kind)
                .Select(u => $"(distinct k {u.Counter})");
            yield return new Clause(
                Template.Any(kind),
                new Block(map.General(kind), map.IsAnti, "k"),
                And(others.Prepend("(>= k 1)"))
            );
        }

        IEnumerable<Instruction> named = map.NamedActions.Union(otherActions).SelectMany(Instruction.AllActing);
        foreach (Instruction u in map.Special.Keys.Union(named))
            yield return new Clause(
                Template.Of(u),
                new Block(map.Image(u).Select(Template.Of), map.IsAnti, "k"),
                "true"
            );
    }

    private static int Width(int? width) =>
        width switch
        {
            null => throw new UndecidedException(
                "the images of the instructions differ in length, so the law is not local"
            ),
            > WidthLimit => throw new UndecidedException(
                Limits.Exceeded("the length of an instruction's image", WidthLimit)
            ),
            _ => width.Value,
        };

    private sealed record Clause(Template From, Block Block, string Assumption)
    {
        public string Context => $"{Integers("k")}(assert {Assumption})\n{Block.Definitions()}";

        public string Distance(bool reply) =>
            Of(From.Kind.Offset(reply) * (From.Kind.IsJump ? From.Counter : new Linear(1)), "k", "");
    }
}
