namespace Inseq.Core;

/// <summary>The translations between C and PGA of Section 12.</summary>
public static class Projections
{
    /// <summary>p2pga = F ∘ h.</summary>
    /// <exception cref="InputException">The code is not a C-program.</exception>
    public static PgaTerm P2Pga(Code program) =>
        program.IsProgram
            ? F(PaperMaps.H.Apply(program))
            : throw new InputException($"p2pga is defined on C-programs, and control can leave {program}");

    /// <summary>The embedding of PGA into PGLB, and so into C: two backward jumps after the period stand for its repetition.</summary>
    public static Code Embed(PgaTerm term)
    {
        if (term.Period.Count == 0)
            return new Code(term.Prefix);
        IEnumerable<Instruction> body = Enumerable
            .Range(0, term.Length)
            .Select(i => term[i].IsJump ? Instruction.Jump(term.Wrap(i + term[i].Counter) - i) : term[i]);
        return new Code([.. body, Instruction.Jump(-term.Period.Count), Instruction.Jump(-term.Period.Count)]);
    }

    /// <summary>The pre-projection, for a C-program without backward basic and test instructions. A backward jump goes round.</summary>
    internal static PgaTerm F(Code program) =>
        new(
            [],
            program.Instructions.Select(u =>
                u.Kind == InstructionKind.BackwardJump ? Instruction.Jump(program.Length - u.Counter) : u
            )
        );
}
