using System.Globalization;
using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>
/// Reads PGLEc, the PGA Toolset's structured notation. Every label, goto and brace is one instruction, which is
/// what a test skips and a jump counts. Running off either end, or a goto without its label, terminates.
/// </summary>
/// <remarks>
/// One pass gives each instruction a move. A move whose target lies ahead starts as a silent step to the next
/// instruction, and is mended when its block closes or, for a goto, at the end. In <c>+ a {; b; }; c</c>, the test
/// learns at the brace that false leads to c.
/// </remarks>
internal sealed partial class PglecReader(Source source)
{
    private readonly List<Move<int>> moves = [];
    private readonly Dictionary<string, int> labels = [];
    private readonly List<Goto> gotos = [];
    private readonly Stack<Block> openBlocks = new();

    private enum BlockKind
    {
        Then,
        Else,
        Loop,
    }

    public RegularThread Read()
    {
        var scanner = new Scanner(source);
        do
        {
            ReadInstruction(scanner);
        } while (!scanner.AtEnd);

        RequireAllClosed();
        ResolveGotos();
        return Unfolding.From(0, MoveAt);
    }

    /// <summary>One of <c>}{</c>, <c>}</c> and <c>*}</c>, or else free text and perhaps an opening brace.</summary>
    [GeneratedRegex(@"\G(\}[^\S\n]*\{(?!\*)|\*?\}|((?!\*\})[^;{}\n])*(\s*\{\*?)?)", RegexOptions.ExplicitCapture)]
    private static partial Regex InstructionPattern();

    [GeneratedRegex(@"[\s\u200B\u2060\uFEFF]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"^(?<goto>## ?)?L ?0*(?<label>[0-9]+)$")]
    private static partial Regex LabelOrGoto();

    [GeneratedRegex(@"^(?<back>\\)?# ?(?<counter>[0-9]{1,9})$")]
    private static partial Regex Jump();

    /// <summary>The plain form of the first character, or NUL if there is none.</summary>
    private static char Sign(string text) => Scanner.Plain(text.FirstOrDefault());

    private void ReadInstruction(Scanner scanner)
    {
        int start = scanner.Here;
        Match match = InstructionPattern().Match(source.Text, start);
        if (match.Length == 0)
            throw scanner.Expected("an instruction");
        scanner.Offset += match.Length;

        string text = Blanks().Replace(match.Value, " ").Trim();
        moves.Add(MoveOf(text, moves.Count, start));

        // Beside a brace, the semicolon may be left out.
        bool isBesideBrace = match.ValueSpan.ContainsAny("{}") || scanner.Next == '}' || scanner.Sees("*}");
        if (!scanner.Accept(';') && !isBesideBrace)
            scanner.ExpectEnd(InstructionReader.Separator);
    }

    /// <summary>The move of the instruction with this text, which has an index in the program and an offset.</summary>
    private Move<int> MoveOf(string text, int index, int offset)
    {
        if (text is "}" or "}{" or "} {" or "*}")
            return CloseBlock(text, index, offset);
        if (text.EndsWith('{') || text.EndsWith("{*", StringComparison.Ordinal))
            return OpenBlock(text, index, offset);
        if (text == "!")
            return Move<int>.S;

        Match label = LabelOrGoto().Match(text);
        if (label.Success)
            return NoteLabelOrGoto(label, index);

        Match jump = Jump().Match(text);
        if (!jump.Success)
            return Acting(text, offset, passed: index + 1, failed: index + 2);
        int counter = int.Parse(jump.Groups["counter"].Value, CultureInfo.InvariantCulture);
        if (jump.Groups["back"].Success)
            return Move<int>.Silent(index - counter);
        return Move<int>.Silent(index + counter);
    }

    private Move<int> NoteLabelOrGoto(Match match, int index)
    {
        string label = match.Groups["label"].Value;
        if (match.Groups["goto"].Success)
            gotos.Add(new Goto(index, label));
        else
            labels.TryAdd(label, index);
        return Move<int>.Silent(index + 1);
    }

    private Move<int> OpenBlock(string text, int index, int offset)
    {
        string test = text[..text.LastIndexOf('{')].TrimEnd();
        if (text != "{*" && Sign(test) is not ('+' or '-'))
            throw source.Error(offset, "a block opens with a test, as in + a { or - a {*, or with {* alone");
        BlockKind kind = text.EndsWith('*') ? BlockKind.Loop : BlockKind.Then;
        openBlocks.Push(new Block(kind, index, test, offset));
        return Move<int>.Silent(index + 1);
    }

    private Move<int> CloseBlock(string brace, int index, int offset)
    {
        if (!openBlocks.TryPop(out Block block) || !block.IsClosedBy(brace))
            throw source.Error(offset, $"this {brace} has no block of its kind to close");

        // The instruction that opened the block now learns where the block ends.
        if (block.Kind == BlockKind.Else)
            moves[block.Index] = Move<int>.Silent(index + 1);
        else if (block.Test.Length > 0)
            moves[block.Index] = Acting(block.Test, block.Offset, passed: block.Index + 1, failed: index + 1);

        if (block.Kind == BlockKind.Loop)
            return Move<int>.Silent(block.Index);
        if (brace.EndsWith('{'))
            openBlocks.Push(new Block(BlockKind.Else, index, Test: "", offset));
        return Move<int>.Silent(index + 1);
    }

    /// <summary>A test <c>+ a</c> passes on true, a test <c>- a</c> on false, and a plain action always.</summary>
    private Move<int> Acting(string text, int offset, int passed, int failed)
    {
        char sign = Sign(text);
        if (sign is '#' or '\\')
        {
            throw source.Error(
                offset,
                @"expected a goto such as ##L0, or a jump such as #2 or \#2 of at most nine digits"
            );
        }
        if (sign is not ('+' or '-'))
            return Move<int>.Act(passed, ActionName.Checked(text, source, offset), passed);

        string action = ActionName.Checked(text[1..].TrimStart(), source, offset);
        if (sign == '+')
            return Move<int>.Act(passed, action, failed);
        return Move<int>.Act(failed, action, passed);
    }

    private void RequireAllClosed()
    {
        if (!openBlocks.TryPeek(out Block unclosed))
            return;
        if (unclosed.Kind == BlockKind.Loop)
            throw source.Error(unclosed.Offset, "this block is never closed with *}");
        throw source.Error(unclosed.Offset, "this block is never closed with }");
    }

    private void ResolveGotos()
    {
        foreach (Goto jump in gotos)
        {
            if (labels.TryGetValue(jump.Label, out int target))
                moves[jump.Index] = Move<int>.Silent(target);
            else
                moves[jump.Index] = Move<int>.S;
        }
    }

    private Move<int> MoveAt(int index)
    {
        if (index < 0 || index >= moves.Count)
            return Move<int>.S;
        return moves[index] with { Position = index + 1 };
    }

    private readonly record struct Goto(int Index, string Label);

    /// <summary>A block, by the instruction that opens it. An else part or an endless loop has no test.</summary>
    private readonly record struct Block(BlockKind Kind, int Index, string Test, int Offset)
    {
        public bool IsClosedBy(string brace) =>
            Kind switch
            {
                BlockKind.Loop => brace == "*}",
                BlockKind.Else => brace == "}",
                _ => brace != "*}",
            };
    }
}
