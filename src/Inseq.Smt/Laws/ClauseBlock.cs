using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// One clause of a map, such as /#k -> /#(3*k); #; #, with the obligations that concern it. A general clause is checked
/// for an action that nothing names, and for every counter k that has no clause of its own.
/// </summary>
internal sealed class ClauseBlock
{
    private static readonly IntTerm K = IntTerm.Symbol("k");

    private readonly Template instruction;
    private readonly Block block;
    private readonly Assumptions context;

    private ClauseBlock(Template instruction, IEnumerable<Template> image, bool mirrored, BoolTerm counterFits)
    {
        this.instruction = instruction;
        block = new Block(image, mirrored, [K]);
        context = block.DefineIn(Assumptions.None.Declare(K).Assume(counterFits));
    }

    /// <summary>Clauses that cover all instructions. Each named action, and each of the others, has its own.</summary>
    public static List<ClauseBlock> Of(CodeMap map, IEnumerable<string> otherActions)
    {
        List<ClauseBlock> clauses = [];
        foreach (InstructionKind kind in InstructionKinds.All)
            clauses.Add(new ClauseBlock(Template.Any(kind), map.General(kind), map.IsAnti, IsGeneral(map, kind)));

        IEnumerable<Instruction> named = map.NamedActions.Union(otherActions).SelectMany(Instruction.AllActing);
        foreach (Instruction special in map.Special.Keys.Union(named))
        {
            IEnumerable<Template> image = map.Image(special).Select(Template.Of);
            clauses.Add(new ClauseBlock(Template.Of(special), image, map.IsAnti, BoolTerm.Of(true)));
        }

        return clauses;
    }

    /// <summary>
    /// From the entry, the block does what β makes of the instruction, and goes on to one of the entries of the
    /// successor's block.
    /// </summary>
    public Obligation Simulates(StructuralBijection beta, int entry, int[] entries)
    {
        string name = $"the image of {instruction.Show()} simulates it";
        if (entry != 0)
            name += $" from cell {entry}";
        return new Obligation(name, context, Simulation(beta, entry, entries));
    }

    /// <summary>The block passes control no further than to the blocks of the instruction's successors.</summary>
    public Obligation StaysInRange()
    {
        BoolTerm goal = block.StaysAmong(Successor(true), Successor(false));
        return new Obligation($"the image of {instruction.Show()} stays in range", context, goal);
    }

    /// <summary>Says that k is a counter for which the map has no special clause of this kind.</summary>
    private static BoolTerm IsGeneral(CodeMap map, InstructionKind kind)
    {
        List<BoolTerm> conditions = [K.AtLeast(IntTerm.Of(1))];
        foreach (Instruction special in map.Special.Keys)
        {
            if (special.IsJump && special.Kind == kind)
                conditions.Add(K.DiffersFrom(IntTerm.Of(special.Counter)));
        }

        return BoolTerm.All(conditions);
    }

    private BoolTerm Simulation(StructuralBijection beta, int entry, int[] entries)
    {
        if (instruction.Kind.Acts)
            return SimulationOfAction(beta, entry, entries);
        if (instruction.Kind.IsJump)
            return block.Enters(IntTerm.Of(entry), Successor(true), entries);
        if (instruction.Kind == InstructionKind.Terminate)
            return block.Terminates(entry);
        return block.Deadlocks(entry);
    }

    private BoolTerm SimulationOfAction(StructuralBijection beta, int entry, int[] entries)
    {
        string? action = null;
        bool flipped = beta.FlipsOthers;
        if (instruction.Action is not null)
            (action, flipped) = beta.Image(instruction.Action);

        BoolTerm Continues(bool reply) => block.Enters(Block.After(entry, reply != flipped), Successor(reply), entries);

        return BoolTerm.All(block.Does(entry, action), Continues(true), Continues(false));
    }

    /// <summary>The block, counted from this one, of the instruction that comes next after the reply.</summary>
    private IntTerm Successor(bool reply) => Distances.AsTerm(Distances.After(instruction, reply), [K]);
}
