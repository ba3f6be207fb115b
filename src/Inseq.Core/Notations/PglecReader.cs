using System.Globalization;
using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>
/// Reads PGLEc, the PGA Toolset's structured notation. Every label, goto and brace is one instruction, which is
/// what a test skips and a jump counts. Running off either end, or a goto without its label, terminates.
/// </summary>
internal sealed partial class PglecReader(Source source)
{
    private readonly List<Move<int>> moves = [];
    private readonly Dictionary<string, int> labels = [];
    private readonly List<(int Index, string Label)> gotos = [];
    private readonly Stack<Block> open = new();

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
            int start = scanner.Here;
            Match match = Token().Match(source.Text, start);
            if (match.Length == 0)
                throw scanner.Expected("an instruction");
            scanner.Offset += match.Length;
            Add(Blanks().Replace(match.Value, " ").Trim(), start);

            bool atBrace = match.ValueSpan.ContainsAny("{}") || scanner.Next == '}' || scanner.Sees("*}");
            if (!scanner.Accept(';') && !atBrace)
                scanner.ExpectEnd("';' between instructions");
        } while (!scanner.AtEnd);

        if (open.TryPeek(out Block unclosed))
            throw source.Error(
                unclosed.Offset,
                $"this block is never closed with {(unclosed.Kind == BlockKind.Loop ? "*}" : "}")}"
            );
        foreach ((int index, string label) in gotos)
            moves[index] = labels.TryGetValue(label, out int target) ? Move<int>.Silent(target) : Move<int>.S;
        return Unfolding.From(0, i => i >= 0 && i < moves.Count ? moves[i] with { Position = i + 1 } : Move<int>.S);
    }

    [GeneratedRegex(@"\G(\}[^\S\n]*\{(?!\*)|\*?\}|((?!\*\})[^;{}\n])*(\s*\{\*?)?)", RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    [GeneratedRegex(@"[\s\u200B\u2060\uFEFF]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"^(?<goto>## ?)?L ?0*(?<label>[0-9]+)$")]
    private static partial Regex Label();

    [GeneratedRegex(@"^(?<back>\\)?# ?(?<counter>[0-9]{1,9})$")]
    private static partial Regex Jump();

    private void Add(string text, int offset)
    {
        int i = moves.Count;
        moves.Add(Move<int>.Silent(i + 1));
        if (text is "}" or "}{" or "} {" or "*}")
        {
            Close(text, i, offset);
        }
        else if (text.EndsWith('{') || text.EndsWith("{*", StringComparison.Ordinal))
        {
            string test = text[..text.LastIndexOf('{')].TrimEnd();
            if (text != "{*" && (test.Length == 0 || Scanner.Plain(test[0]) is not ('+' or '-')))
                throw source.Error(offset, "a block opens with a test, as in + a { or - a {*, or with {* alone");
            open.Push(new Block(text[^1] == '*' ? BlockKind.Loop : BlockKind.Then, i, test, offset));
        }
        else if (Label().Match(text) is { Success: true } label)
        {
            if (label.Groups["goto"].Success)
                gotos.Add((i, label.Groups["label"].Value));
            else
                labels.TryAdd(label.Groups["label"].Value, i);
        }
        else if (Jump().Match(text) is { Success: true } jump)
        {
            moves[i] = Move<int>.Silent(
                i
                    + (
                        int.Parse(jump.Groups["counter"].Value, CultureInfo.InvariantCulture)
                        * (jump.Groups["back"].Success ? -1 : 1)
                    )
            );
        }
        else
        {
            moves[i] = text == "!" ? Move<int>.S : Acting(text, offset, i + 1, i + 2);
        }
    }

    private void Close(string brace, int i, int offset)
    {
        bool isElse = brace[^1] == '{';
        if (
            !open.TryPop(out Block block)
            || (block.Kind == BlockKind.Loop) != (brace == "*}")
            || (isElse && block.Kind == BlockKind.Else)
        )
            throw source.Error(offset, $"this {brace} has no block of its kind to close");
        if (block.Kind == BlockKind.Else)
            moves[block.Index] = Move<int>.Silent(i + 1);
        else if (block.Test.Length > 0)
            moves[block.Index] = Acting(block.Test, block.Offset, block.Index + 1, i + 1);

        if (block.Kind == BlockKind.Loop)
            moves[i] = Move<int>.Silent(block.Index);
        if (isElse)
            open.Push(new Block(BlockKind.Else, i, "", offset));
    }

    private Move<int> Acting(string text, int offset, int passed, int failed)
    {
        char sign = Scanner.Plain(text.FirstOrDefault());
        if (sign is '#' or '\\')
            throw source.Error(
                offset,
                @"expected a goto such as ##L0, or a jump such as #2 or \#2 of at most nine digits"
            );
        string action = ActionName.Checked(sign is '+' or '-' ? text[1..].TrimStart() : text, source, offset);
        return Move<int>.Act(sign == '-' ? failed : passed, action, sign == '+' ? failed : passed);
    }

    private readonly record struct Block(BlockKind Kind, int Index, string Test, int Offset);
}
