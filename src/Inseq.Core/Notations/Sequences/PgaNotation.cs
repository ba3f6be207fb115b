namespace Inseq.Core;

/// <summary>The <c>pga</c> and <c>pglb</c> notations, which spell forward instructions without a slash.</summary>
public static class PgaNotation
{
    /// <summary>The instructions in the <c>pglb</c> notation. None may be a backward basic or test one.</summary>
    public static string Spell(IEnumerable<Instruction> instructions) => string.Join("; ", instructions.Select(Spell));

    internal static PgaTerm Read(Scanner scanner) => new PgaReader(scanner).Read();

    internal static Code ReadPglb(Scanner scanner)
    {
        var reader = new InstructionReader(scanner);
        var instructions = new List<Instruction>();
        do
        {
            Instruction instruction;
            if (scanner.Accept(@"\#"))
                instruction = Instruction.Jump(-reader.ReadCounter());
            else
                instruction = reader.ReadSlashless("PGLB has no slashes, except in a backward jump");
            InstructionReader.Append(instructions, instruction);
        } while (reader.AcceptSeparator());
        scanner.ExpectEnd(InstructionReader.Separator);
        return new Code(instructions);
    }

    internal static string Write(PgaTerm term)
    {
        if (term.Period.Count == 0)
            return Spell(term.Prefix);
        if (term.Prefix.Count == 0)
            return $"({Spell(term.Period)})^w";
        return $"{Spell(term.Prefix)}; ({Spell(term.Period)})^w";
    }

    private static string Spell(Instruction instruction)
    {
        if (instruction.Kind == InstructionKind.Abort)
            return "#0";
        string inC = instruction.ToString();
        if (instruction.Kind is InstructionKind.Terminate or InstructionKind.BackwardJump)
            return inC;
        int slash = inC.AsSpan().IndexOfAny('/', '\\');
        return inC.Remove(slash, 1);
    }
}
