using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads the operators of LTL. U, W and R bind tighter than <c>and</c>, and group to the right.</summary>
internal sealed class LtlParser(Scanner scanner, ExpressionParser expressions) : FormulaParser(scanner, expressions)
{
    private static readonly TemporalOperator[] Infixes = [TemporalOperator.U, TemporalOperator.W, TemporalOperator.R];

    protected override FormulaSyntax Conjunct()
    {
        FormulaSyntax left = Unary();
        Place place = Scanner.Place;
        foreach (TemporalOperator infix in Infixes)
        {
            if (Scanner.AcceptWord(infix.ToString()))
                return Operation(place, infix, left, Scanner.Nested(Conjunct));
        }

        if (Scanner.NextWord() == "until")
            throw Scanner.Error("until is written U");
        return left;
    }

    protected override FormulaSyntax? OwnForm(Place place, string word)
    {
        if (word == "replies")
            return InRoundBrackets(() => Replies(place));
        if (word == "" || word.AsSpan().ContainsAnyExcept("GFX"))
            return null;

        // G, F and X are also good names for a number or a function, and the parser cannot know what is defined.
        bool mayBeCall =
            Scanner.At(Scanner.Offset) == '(' && new ComparisonParser(Scanner, Expressions).SeesBracketedNumber();
        if (Scanner.Next == '-' || mayBeCall)
            throw place.Error(
                $"{word} is an operator here; put the comparison in brackets, and let no name {word} start it"
            );

        // In a word such as GF, the first letter is an operator and the rest starts its operand.
        Scanner.Offset = place.Offset + 1;
        return Prefixed(place, Enum.Parse<TemporalOperator>(word[..1]));
    }

    protected override InputException NoFormula(string word)
    {
        string mend = word switch
        {
            ['A' or 'E', 'G' or 'F' or 'X'] =>
                $"; {word} belongs to CTL, and LTL has {word[1]}, which speaks of one run",
            "A" or "E" => $"; {word}[f U g] belongs to CTL, and LTL has f U g",
            "after" => "; after belongs to CTL, and LTL has replies(a, true)",
            "always" => "; write G",
            "eventually" => "; write F",
            "next" => "; write X",
            _ when Scanner.Sees("[]") => "; write G",
            _ when Scanner.Sees("<>") => "; write F",
            _ => Mend(word, [.. SharedKeywords, "replies"]),
        };
        return Scanner.Expected("a formula of LTL, such as G F terminated", mend);
    }

    private RepliesSyntax Replies(Place place)
    {
        ExpressionSyntax action = Expressions.ArgumentValue();
        if (!Scanner.Accept(','))
            throw Scanner.Expected("','", "; replies takes an action and a reply, as in replies(a, true)");
        return new RepliesSyntax(place, action, Expressions.ArgumentValue());
    }
}
