namespace Inseq.Core;

/// <summary>Reads the <c>code</c> notation: C-instructions with semicolons between them.</summary>
internal static class CodeNotation
{
    private const string LostBackslash =
        "this jump has no slash and leaves the code; if a shell ate the backslashes, put the code in single quotes";

    public static Code Read(Scanner scanner)
    {
        var reader = new InstructionReader(scanner);
        var instructions = new List<Instruction>();
        var slashlessJumps = new List<SlashlessJump>();
        bool anyHasSlash = false;
        do
        {
            if (scanner.AcceptSplice<SplicedValue.Piece>() is { } piece)
            {
                foreach (Instruction spliced in piece.Code.Instructions)
                    InstructionReader.Append(instructions, spliced);
                continue;
            }

            int start = scanner.Here;
            Instruction instruction = reader.Read(out bool hasSlash);
            InstructionReader.Append(instructions, instruction);
            if (hasSlash)
                anyHasSlash = true;
            else if (instruction.IsJump)
                slashlessJumps.Add(new SlashlessJump(instructions.Count, start));
        } while (reader.AcceptSeparator());
        scanner.ExpectEnd(InstructionReader.Separator);

        var code = new Code(instructions);
        if (anyHasSlash && slashlessJumps.Count > 0)
            WarnOfLostBackslash(scanner, code, slashlessJumps);
        return code;
    }

    /// <summary>
    /// A jump without a slash is legal. But if other instructions have slashes, none has a backslash, and the jump only
    /// fits the other way round, then a shell has likely removed the backslashes.
    /// </summary>
    private static void WarnOfLostBackslash(Scanner scanner, Code code, List<SlashlessJump> jumps)
    {
        if (code.Instructions.Any(instruction => instruction.Kind.IsBackward))
            return;
        foreach (SlashlessJump jump in jumps)
        {
            int k = code[jump.Position].Counter;
            if (jump.Position + k > code.Length && jump.Position - k >= 1)
            {
                scanner.Warn(jump.Offset, LostBackslash);
                return;
            }
        }
    }

    /// <summary>A jump's position in the code, and its offset in the text.</summary>
    private readonly record struct SlashlessJump(int Position, int Offset);
}
