namespace Inseq.Core;

/// <summary>Reads the <c>code</c> notation, and the instructions that PGA, PGLB and maps share with it.</summary>
internal static class CodeNotation
{
    public static Code Read(Scanner scanner)
    {
        var actions = new NamePool();
        var bareJumps = new List<(int Position, int Offset)>();
        bool slashed = false,
            backward = false;
        int position = 0;
        var code = new Code(Sequence(scanner, () =>
            {
                int start = scanner.Here;
                Instruction instruction = ReadInstruction(scanner, actions, out bool hasSlash);
                position++;
                (slashed, backward) = (slashed | hasSlash, backward | instruction.Kind.IsBackward);
                if (instruction.IsJump && !hasSlash)
                    bareJumps.Add((position, start));
                return instruction;
            }));

        // Slashless jumps are legal, but one that only fits the other way round, in slashed code, has likely lost a backslash.
        foreach (
            (int j, int offset) in bareJumps.Where(jump =>
                slashed && !backward && code[jump.Position].Counter < jump.Position
            )
        )
        {
            if (!code[j].StaysWithin(code.Length, j))
            {
                scanner.Warn(
                    offset,
                    "this jump has no slash and leaves the code; if a shell ate the backslashes, put the code in single quotes"
                );
                break;
            }
        }
        return code;
    }

    /// <summary>Items with a semicolon between them, and perhaps after the last, up to the end of the text.</summary>
    public static List<T> Sequence<T>(Scanner scanner, Func<T> read)
    {
        var items = new List<T>();
        do
        {
            Limits.Require(items.Count + 1, Limits.Instructions, "the number of instructions");
            items.Add(read());
        } while (scanner.Accept(';') && !scanner.AtEnd);
        scanner.ExpectEnd("';' between instructions");
        return items;
    }

    public static Instruction ReadInstruction(Scanner scanner, NamePool actions, out bool hasSlash)
    {
        InstructionKind kind = ReadKind(scanner, out hasSlash);
        if (kind.Acts)
            return Instruction.Acting(kind, actions.Intern(scanner.Action()));
        if (!kind.IsJump)
            return kind == InstructionKind.Terminate ? Instruction.Terminate : Instruction.Abort;

        int start = scanner.Here,
            counter = scanner.Number("a jump's counter", Limits.Counter);
        return counter == 0 && hasSlash
            ? throw scanner.Source.Error(start, "a jump's counter is at least 1; write # to abort")
            : Instruction.Jump(counter * kind.Offset(true));
    }

    /// <summary>Reads what stands before the action or counter.</summary>
    public static InstructionKind ReadKind(Scanner scanner, out bool hasSlash)
    {
        int start = scanner.Here;
        hasSlash = false;
        if (scanner.Accept('!'))
            return InstructionKind.Terminate;

        bool positive = scanner.Accept('+'),
            negative = !positive && scanner.Accept('-');
        bool forward = scanner.Accept('/'),
            backward = !forward && scanner.Accept('\\');
        hasSlash = forward || backward;
        if (backward && scanner.Next == '\\')
            throw scanner.Error(
                @"the backslash is doubled; inside single quotes one is enough, and \\#n repeats only in PGA"
            );

        InstructionKind kind;
        if (positive || negative)
            kind = positive ? InstructionKind.ForwardPositiveTest : InstructionKind.ForwardNegativeTest;
        else if (scanner.Accept('#'))
            kind =
                hasSlash || scanner.SeesNumber || scanner.Next == '('
                    ? InstructionKind.ForwardJump
                    : InstructionKind.Abort;
        else if (hasSlash || scanner.SeesAction)
            kind = InstructionKind.ForwardBasic;
        else
            throw scanner.Expected(
                "an instruction",
                scanner.At(start) == ';' ? "; remove this semicolon, or put an instruction before it" : ""
            );
        return backward ? kind.Reversed : kind;
    }
}
