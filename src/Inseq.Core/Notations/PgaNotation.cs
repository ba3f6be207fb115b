namespace Inseq.Core;

/// <summary>The <c>pga</c> and <c>pglb</c> notations, which spell forward instructions without a slash.</summary>
internal static class PgaNotation
{
    public static PgaTerm Read(Scanner scanner)
    {
        PgaTerm term = ReadSequence(scanner, new NamePool(), outermost: true);
        scanner.ExpectEnd("';' between instructions");
        return term;
    }

    public static Code ReadPglb(Scanner scanner)
    {
        var actions = new NamePool();
        return new Code(
            CodeNotation.Sequence(scanner, () =>
                scanner.Accept(@"\#")
                    ? Instruction.Jump(-scanner.Number("a jump's counter", Limits.Counter))
                    : ReadPrimitive(scanner, actions, "PGLB has no slashes, except in a backward jump")
            )
        );
    }

    public static string Write(PgaTerm term) =>
        string.Join(
            "; ",
            term.Prefix.Select(Spell).Concat(term.Period.Count == 0 ? [] : [$"({Spell(term.Period)})^w"])
        );

    /// <summary>For code that has no backward basic or test instruction.</summary>
    public static string Spell(IEnumerable<Instruction> instructions) => string.Join("; ", instructions.Select(Spell));

    private static string Spell(Instruction u) =>
        u.Kind switch
        {
            InstructionKind.Abort => "#0",
            InstructionKind.Terminate or InstructionKind.BackwardJump => u.ToString(),
            _ => u.ToString().Remove(u.Kind.IsTest ? 1 : 0, 1),
        };

    private static PgaTerm ReadSequence(Scanner scanner, NamePool actions, bool outermost)
    {
        var prefix = new List<Instruction>();
        IReadOnlyList<Instruction> period = [];
        do
        {
            if (outermost && scanner.Accept(@"\\#"))
                return ReadRepeat(scanner, prefix, period);
            PgaTerm item = scanner.Accept('(')
                ? scanner.Bracketed(() => ReadSequence(scanner, actions, outermost: false))
                : new PgaTerm(
                    [ReadPrimitive(scanner, actions, @"PGA has no slashes; it repeats with (…)^w or a final \\#n")],
                    []
                );
            while (AcceptRepetition(scanner))
                item = item.Repeated();
            if (period.Count == 0)
            {
                prefix.AddRange(item.Prefix);
                period = item.Period;
            }
        } while (scanner.Accept(';') && !scanner.AtEnd && scanner.Next != ')');
        return new PgaTerm(prefix, period);
    }

    private static PgaTerm ReadRepeat(Scanner scanner, List<Instruction> prefix, IReadOnlyList<Instruction> period)
    {
        int start = scanner.Here,
            n = scanner.Number("the number of instructions to repeat", Limits.Counter);
        if (period.Count == 0 && (n < 1 || n > prefix.Count))
            throw scanner.Source.Error(
                start,
                $"this repeats {Wording.Count(n, "instruction")}, but needs from 1 to the {prefix.Count} before it"
            );
        scanner.Accept(';');
        scanner.ExpectEnd(@"nothing after \\#n");
        return period.Count > 0 ? new PgaTerm(prefix, period) : new PgaTerm(prefix[..^n], prefix[^n..]);
    }

    private static bool AcceptRepetition(Scanner scanner) =>
        scanner.Accept('*')
        || (
            scanner.Accept('^')
            && (scanner.Accept('w') || scanner.Accept('ω') ? true : throw scanner.Expected("w or ω after '^'"))
        );

    private static Instruction ReadPrimitive(Scanner scanner, NamePool actions, string noSlashes)
    {
        int start = scanner.Here;
        Instruction instruction = CodeNotation.ReadInstruction(scanner, actions, out bool hasSlash);
        return hasSlash ? throw scanner.Source.Error(start, noSlashes) : instruction;
    }
}
