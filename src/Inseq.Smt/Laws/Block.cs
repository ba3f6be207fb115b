using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// The image of one instruction or state, as functions over integer positions. With w for the width, the block's own
/// cells are 0 to w − 1, and block d, counted from this one, starts at w·d. An entry is a cell at which control comes
/// in. The statements below may be used under assumptions that have passed through <see cref="DefineIn"/>.
/// </summary>
internal sealed class Block
{
    private const string NextFunction = "next";
    private const string JumpsFunction = "jumps";
    private const string FollowFunction = "follow";
    private const string SettleFunction = "settle";

    private static readonly bool[] Replies = [true, false];

    private readonly Template[] cells;
    private readonly bool mirrored;
    private readonly IntTerm[] variables;

    /// <param name="image">The instructions, from left to right.</param>
    /// <param name="mirrored">Whether the block is read from the right, as an antimap needs.</param>
    /// <param name="variables">What the counters of its jumps depend on.</param>
    public Block(IEnumerable<Template> image, bool mirrored, IntTerm[] variables)
    {
        cells = [.. image];
        if (mirrored)
            Array.Reverse(cells);
        this.mirrored = mirrored;
        this.variables = variables;
    }

    private IEnumerable<int> Indices => Enumerable.Range(0, cells.Length);

    /// <summary>
    /// Adds next(p, reply), which is one step from p, and settle(p), which is where the block's own jumps lead from p.
    /// Both leave a position outside the block as it is.
    /// </summary>
    public Assumptions DefineIn(Assumptions context)
    {
        IntTerm p = IntTerm.Symbol("p");
        BoolTerm reply = BoolTerm.Symbol("reply");

        List<(IntTerm, IntTerm)> steps = [];
        foreach (int cell in Indices)
            steps.Add((IntTerm.Of(cell), p + IntTerm.If(reply, Distance(cell, true), Distance(cell, false))));
        IntTerm afterOneJump = IntTerm.If(BoolTerm.Call(JumpsFunction, p), Next(p, true), p);

        return context
            .Define(NextFunction, [p, reply], IntTerm.Cases(p, steps, otherwise: p))
            .Define(JumpsFunction, [p], IsAt(p, cell => cell.Kind.IsJump))
            .Define(FollowFunction, [p], afterOneJump)
            .Define(SettleFunction, [p], IntTerm.Iterated(FollowFunction, cells.Length, p));
    }

    public BoolTerm Terminates(int entry) => SettlesAt(entry, cell => cell.Kind == InstructionKind.Terminate);

    /// <summary>Control that is still on a jump after w of them is in a loop.</summary>
    public BoolTerm Deadlocks(int entry) =>
        SettlesAt(entry, cell => cell.Kind == InstructionKind.Abort || cell.Kind.IsJump);

    /// <summary>The first thing done is the action, which is null for the one that the clause matched.</summary>
    public BoolTerm Does(int entry, string? action) =>
        SettlesAt(entry, cell => cell.Kind.Acts && cell.Action == action);

    /// <summary>Where control is when the first action from the entry has had this reply.</summary>
    public static IntTerm After(int entry, bool reply) => Next(Settle(IntTerm.Of(entry)), reply);

    /// <summary>From the position, control comes to one of the entries of the given block without an action.</summary>
    public BoolTerm Enters(IntTerm position, IntTerm block, IEnumerable<int> entries)
    {
        BoolTerm EntersAt(int entry) => Settle(position).EqualTo(Settle(StartOf(block) + IntTerm.Of(entry)));

        return BoolTerm.Any(entries.Select(EntersAt));
    }

    /// <summary>Every cell passes control only to this block, the given ones, or those in between.</summary>
    public BoolTerm StaysAmong(params IntTerm[] otherBlocks)
    {
        IntTerm[] blocks = [.. otherBlocks, IntTerm.Of(0)];
        List<BoolTerm> conditions = [];
        foreach (int cell in Indices)
        {
            foreach (bool reply in Replies)
                conditions.Add(LiesAmong(Next(IntTerm.Of(cell), reply), blocks));
        }

        return BoolTerm.All(conditions);
    }

    private static IntTerm Next(IntTerm position, bool reply) =>
        IntTerm.Call(NextFunction, position, BoolTerm.Of(reply));

    private static IntTerm Settle(IntTerm position) => IntTerm.Call(SettleFunction, position);

    private IntTerm StartOf(IntTerm block) => IntTerm.Of(cells.Length) * block;

    private BoolTerm LiesAmong(IntTerm position, IntTerm[] blocks)
    {
        BoolTerm fromSomeStart = BoolTerm.Any(blocks.Select(block => position.AtLeast(StartOf(block))));
        BoolTerm beforeSomeEnd = BoolTerm.Any(blocks.Select(block => position.Below(StartOf(block + IntTerm.Of(1)))));
        return fromSomeStart.And(beforeSomeEnd);
    }

    private BoolTerm SettlesAt(int entry, Func<Template, bool> isWanted) => IsAt(Settle(IntTerm.Of(entry)), isWanted);

    private BoolTerm IsAt(IntTerm position, Func<Template, bool> isWanted)
    {
        IEnumerable<int> wanted = Indices.Where(cell => isWanted(cells[cell]));
        return BoolTerm.Any(wanted.Select(cell => position.EqualTo(IntTerm.Of(cell))));
    }

    private IntTerm Distance(int cell, bool reply)
    {
        Linear distance = Distances.After(cells[cell], reply);
        if (mirrored)
            distance = -1 * distance;
        return Distances.AsTerm(distance, variables);
    }
}
