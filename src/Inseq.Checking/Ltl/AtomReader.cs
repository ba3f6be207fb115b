using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Reads an atom for <see cref="LtlReader"/>, and gives its text with uniform blanks, so that <c>c.n&lt;=2</c> and
/// <c>c.n &lt;= 2</c> are one proposition.
/// </summary>
internal sealed class AtomReader(Scanner scanner)
{
    private static readonly string[] Operators = "U W R V M not and or xor implies iff".Split(' ');
    private static readonly string[] Relations = ["<=", ">=", "==", "!=", "<", ">"];
    private static readonly string[] Signs = ["+", "-", "*"];

    /// <summary>A name, a quoted text, or an atom of claims such as <c>replies(send, false)</c>.</summary>
    public string Proposition()
    {
        if (scanner.Next == '"')
            return scanner.Action().ToString();

        int start = scanner.Here;
        string name = scanner.BareName().ToString();
        if (name == "" || Operators.Contains(name))
        {
            scanner.Offset = start;
            throw scanner.Expected("a formula");
        }
        if (!scanner.Accept('('))
            return name;
        if (name is "does" or "holds")
            return $"{name}({scanner.Bracketed(Action)})";
        if (name == "replies")
            return $"{name}({scanner.Bracketed(ActionAndReply)})";
        if (name == "doing")
            throw scanner.Source.Error(start, "doing(…) is a number; compare it, as in doing(a) <= 1");
        throw scanner.Source.Error(start, $"'{name}' takes no arguments; only does, replies, holds and doing do");
    }

    /// <summary>A comparison of two sums. If none comes next, it gives null and consumes nothing.</summary>
    public string? AcceptComparison()
    {
        int start = scanner.Here;
        if (Sum() is not { } left || AcceptOneOf(Relations) is not { } relation)
        {
            scanner.Offset = start;
            return null;
        }

        int afterRelation = scanner.Here;
        if (Sum() is { } right)
            return $"{left} {relation} {right}";
        scanner.Offset = afterRelation;
        throw scanner.Expected("a number, a variable or a sum of them");
    }

    private string Action() => ActionName.Spell(scanner.Action().ToString());

    private string ActionAndReply()
    {
        string action = Action();
        scanner.Expect(",");
        if (scanner.AcceptWord("true"))
            return $"{action}, true";
        if (scanner.AcceptWord("false"))
            return $"{action}, false";
        throw scanner.Expected("true or false");
    }

    private string? AcceptOneOf(string[] symbols)
    {
        if (scanner.Sees("->") || scanner.Sees("<->") || scanner.Sees("<>"))
            return null;
        return symbols.FirstOrDefault(scanner.Accept);
    }

    private string? Sum()
    {
        List<string> words = [];
        while (Operand() is { } operand)
        {
            words.Add(operand);
            if (AcceptOneOf(Signs) is not { } sign)
                return string.Join(' ', words);
            words.Add(sign);
        }
        return null;
    }

    private string? Operand()
    {
        if (AcceptOneOf(["-"]) is not null)
            return scanner.Nested(Operand) is { } negated ? $"-{negated}" : null;
        if (scanner.Accept('('))
            return scanner.Nested(Sum) is { } inner && scanner.Accept(')') ? $"({inner})" : null;
        if (char.IsAsciiDigit(scanner.Next))
            return scanner.Take(char.IsAsciiDigit).ToString();

        string name = scanner.BareName().ToString();
        if (name == "doing" && scanner.Accept('('))
            return $"{name}({scanner.Bracketed(Action)})";

        // In G -c.n < 0, nothing is subtracted from a variable G.
        if (name.All(letter => letter is 'G' or 'F' or 'X') || Operators.Contains(name))
            return null;
        return name;
    }
}
