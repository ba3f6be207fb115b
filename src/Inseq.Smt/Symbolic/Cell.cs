using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// An instruction that is written out, in known code or in a clause. Its action or distance may be a term.
/// </summary>
/// <remarks>
/// Z3 is slow to follow jumps. So where cells stand in a row, the jumps within the row are followed here: in
/// <c>+/a; /#2; /#4</c>, the test gets the shortcuts 3 and 6.
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class Cell
{
    private readonly SymbolicInstruction instruction;

    /// <summary>How far it passes control on each reply. Null for a jump whose distance is a term.</summary>
    private readonly Func<bool, long>? offset;

    private Cell(SymbolicInstruction instruction, Func<bool, long>? offset)
    {
        this.instruction = instruction;
        this.offset = offset;
    }

    internal bool Acts { get; private init; }

    internal bool Jumps { get; private init; }

    /// <summary>An instruction that is known in full.</summary>
    public static Cell Of(Instruction known, Theory theory)
    {
        if (known.Acts)
            return Acting(known.Kind, theory.Action(known.Action));
        return new Cell(new SymbolicInstruction((int)known.Kind, 0, known.Counter), reply => known.Offset(reply))
        {
            Jumps = known.IsJump,
        };
    }

    /// <summary>A basic or test instruction.</summary>
    public static Cell Acting(InstructionKind kind, IntTerm action) =>
        new(new SymbolicInstruction((int)kind, action, 0), reply => kind.Offset(reply)) { Acts = true };

    /// <summary>A jump: forward if the distance is positive, backward if it is negative, and # if it is 0.</summary>
    public static Cell Jump(IntTerm distance) => new(SymbolicInstruction.Jump(distance), offset: null) { Jumps = true };

    /// <summary>What a template of a map or a layout gives for an action and for values of its variables.</summary>
    internal static Cell Of(Template template, IntTerm action, IntTerm[] variables, Theory theory)
    {
        if (template.Kind.Acts)
            return Acting(template.Kind, template.Action is null ? action : theory.Action(template.Action));
        if (template.Kind == InstructionKind.Terminate)
            return Of(Instruction.Terminate, theory);

        Linear distance = Distances.After(template, reply: true);
        if (distance.IsConstant)
            return Of(Instruction.Jump(distance.Constant), theory);
        return Jump(Distances.AsTerm(distance, variables));
    }

    /// <summary>The cell of a row at an index, from 0, with its shortcuts.</summary>
    internal static SymbolicInstruction InRow(IReadOnlyList<Cell> row, IntTerm index)
    {
        IntTerm Onward(int from, bool reply)
        {
            (long last, IntTerm? beyond) = Follow(row, from, reply);
            return beyond is null ? IntTerm.Of(last - from) : IntTerm.Of(last - from) + beyond;
        }

        SymbolicInstruction WithShortcuts(Cell cell, int at) =>
            cell.instruction with
            {
                Shortcut = (Onward(at, true), Onward(at, false)),
            };
        return SymbolicInstruction.Among([.. row.Select(WithShortcuts)], index);
    }

    /// <summary>
    /// How often a chain of jumps can pass through the row: once for each way out, and once to end in it.
    /// </summary>
    internal static int Passes(IReadOnlyList<Cell> row)
    {
        IEnumerable<int> jumps = Enumerable.Range(0, row.Count).Where(at => row[at].Jumps);
        (long Last, IntTerm? Beyond)[] ends = [.. jumps.Select(at => Follow(row, at, reply: true)).Distinct()];
        int waysOut = ends.Count(end => end.Beyond is not null || end.Last < 0 || end.Last >= row.Count);
        return waysOut < ends.Length ? waysOut + 1 : waysOut;
    }

    /// <summary>
    /// The index that the row's own jumps lead to, and the distance on from there if that is a term. A loop of jumps
    /// ends at its first cell, which thereby jumps to itself.
    /// </summary>
    private static (long Last, IntTerm? Beyond) Follow(IReadOnlyList<Cell> row, int from, bool reply)
    {
        List<long> passed = [];
        long at = from;
        do
        {
            if (passed.Contains(at))
                return (passed[passed.IndexOf(at)..].Min(), null);
            if (row[(int)at].offset is not { } step)
                return (at, row[(int)at].instruction.Onward(reply));
            if (row[(int)at].Jumps)
                passed.Add(at);
            at += step(reply);
        } while (at >= 0 && at < row.Count && row[(int)at].Jumps);
        return (at, null);
    }
}
