using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads the operators of CTL.</summary>
internal sealed class CtlParser(Scanner scanner, ExpressionParser expressions) : FormulaParser(scanner, expressions)
{
    public static IReadOnlyList<string> Keywords { get; } =
    [.. "AG AF AX EG EF EX".Split(' '), .. SharedKeywords, "after", "A", "E"];

    protected override FormulaSyntax? OwnForm(Place place, string word) =>
        word switch
        {
            "AG" => Prefixed(place, TemporalOperator.AG),
            "AF" => Prefixed(place, TemporalOperator.AF),
            "AX" => Prefixed(place, TemporalOperator.AX),
            "EG" => Prefixed(place, TemporalOperator.EG),
            "EF" => Prefixed(place, TemporalOperator.EF),
            "EX" => Prefixed(place, TemporalOperator.EX),
            "A" => Until(place, TemporalOperator.AU),
            "E" => Until(place, TemporalOperator.EU),
            "after" => InRoundBrackets(() => After(place)),
            "replies" => throw place.Error(
                "replies speaks of a run, and so belongs in ltl(…); in CTL, write after(true, f) for a reply"
            ),
            _ => null,
        };

    protected override InputException NoFormula(string word)
    {
        string mend = word switch
        {
            "G" or "F" or "X" => $"; write A{word} for all paths, or E{word} for some, or put the formula in ltl(…)",
            "GF" or "FG" or "LTL" => "; a formula of LTL is written as in ltl(G F terminated)",
            ['A' or 'E', 'G' or 'F' or 'X', 'A' or 'E', 'G' or 'F' or 'X'] => $"; write {word[..2]} {word[2..]}",
            _ => Mend(word, Keywords),
        };
        return Scanner.Expected("a temporal formula, such as AG EF terminated", mend);
    }

    /// <summary><c>A[f U g]</c>, in which round brackets will do too.</summary>
    private TemporalSyntax Until(Place place, TemporalOperator until)
    {
        TemporalSyntax Operands()
        {
            FormulaSyntax meanwhile = Implication();
            Scanner.Expect("U");
            return Operation(place, until, meanwhile, Implication());
        }

        string letter = until == TemporalOperator.AU ? "A" : "E";
        if (Scanner.NextWord() is "G" or "F" or "X")
            throw place.Error($"write {letter}{Scanner.NextWord()} as one word");
        if (Scanner.Accept('['))
            return Scanner.Bracketed(Operands, "]");
        return InRoundBrackets(Operands);
    }

    private TemporalSyntax After(Place place)
    {
        FormulaSyntax reply = Implication();
        TemporalOperator after = reply switch
        {
            TemporalSyntax { Operator: TemporalOperator.True } => TemporalOperator.AfterTrue,
            TemporalSyntax { Operator: TemporalOperator.False } => TemporalOperator.AfterFalse,
            _ => throw reply.Place.Error("after takes the reply first: true or false"),
        };
        Scanner.Expect(",");
        return Operation(place, after, Implication());
    }
}
