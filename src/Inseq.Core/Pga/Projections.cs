namespace Inseq.Core;

/// <summary>The translations between C and PGA of Section 12. Each keeps the thread, and takes linear time.</summary>
public static class Projections
{
    /// <summary>p2pga = F ∘ h.</summary>
    /// <exception cref="InputException">The code is not a C-program.</exception>
    public static PgaTerm P2Pga(Code program)
    {
        if (!program.IsProgram)
            throw new InputException($"p2pga is defined on C-programs, and control can leave {program}");
        return F(PaperMaps.H.Apply(program));
    }

    /// <summary>
    /// The pre-projection, for a C-program without backward basic and test instructions. The program is repeated, and
    /// a backward jump goes forward to its target in the next copy: <c>/a;/b;\#2</c> becomes <c>(a;b;#1)^w</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The program has a backward basic or test instruction.</exception>
    public static PgaTerm F(Code program)
    {
        IEnumerable<Instruction> period = program.Instructions.Select(u => Forward(u, program.Length));
        return new PgaTerm([], period);
    }

    /// <summary>
    /// The embedding of PGA into PGLB, and so into C. Two backward jumps after the period stand for its repetition,
    /// since a test at its end may skip the first: <c>(a;+b)^w</c> becomes <c>/a;+/b;\#2;\#2</c>.
    /// </summary>
    public static Code Embed(PgaTerm term)
    {
        if (term.Period.Count == 0)
            return new Code(term.Prefix);

        IEnumerable<Instruction> body = Enumerable.Range(0, term.Length).Select(i => Embedded(term, i));
        Instruction repeat = Instruction.Jump(-term.Period.Count);
        return new Code([.. body, repeat, repeat]);
    }

    private static Instruction Forward(Instruction instruction, int length)
    {
        if (instruction.Kind != InstructionKind.BackwardJump)
            return instruction;
        return Instruction.Jump(length - instruction.Counter);
    }

    /// <summary>A jump into a later copy of the period goes to the same place in the only copy.</summary>
    private static Instruction Embedded(PgaTerm term, int index)
    {
        Instruction instruction = term[index];
        if (!instruction.IsJump)
            return instruction;

        int target = term.Wrap(index + instruction.Counter);
        return Instruction.Jump(target - index);
    }
}
