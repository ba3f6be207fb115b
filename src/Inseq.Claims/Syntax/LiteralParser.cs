using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Reads what starts with a word: a name, an action or a literal in braces. Of a literal it finds only the extent and
/// the splices. The reader of its notation does the rest.
/// </summary>
internal sealed class LiteralParser(Scanner scanner, ExpressionParser expressions)
{
    public ExpressionSyntax NameOrLiteral()
    {
        Place place = scanner.Place;
        string word = scanner.Name("an expression");
        if (Spelling.LiteralKindOf(word) is { } kind && scanner.LooksLike(() => scanner.Accept('{')))
            return Braced(place, kind);
        return NameOrAction(place, word);
    }

    /// <summary>A name runs on into an action if a dot or a splice touches it: b1.set:T, or b${i}.get.</summary>
    private ExpressionSyntax NameOrAction(Place place, string word)
    {
        var splices = new List<SpliceSyntax>();
        bool hasDot = false;
        while (true)
        {
            char current = scanner.At(scanner.Offset);
            char next = scanner.At(scanner.Offset + 1);
            if (current == '$' && next == '{')
            {
                splices.Add(Splice());
                continue;
            }

            bool separates = current == '.' || (current == ':' && hasDot);
            bool goesOn = ActionName.Continues(next) || next == '$';
            if (!ActionName.Continues(current) && !(separates && goesOn))
                break;
            hasDot |= current == '.';
            scanner.Offset++;
        }

        if (splices.Count > 0)
            return new LiteralSyntax(place, LiteralKind.Action, place.Offset, scanner.Offset, splices);
        if (hasDot)
            return new QuotedSyntax(place, scanner.Span(place.Offset, scanner.Offset).ToString());
        return new NameSyntax(place, word);
    }

    private LiteralSyntax Braced(Place place, LiteralKind kind)
    {
        Place brace = scanner.Place;
        scanner.Expect("{");
        int start = scanner.Offset;
        var splices = new List<SpliceSyntax>();
        while (!scanner.Accept('}'))
        {
            if (scanner.AtEnd || scanner.Next == '{')
                throw brace.Error("this brace is not closed");
            if (scanner.Sees("${"))
                splices.Add(Splice());
            else if (scanner.Next == '"')
                scanner.Quoted();
            else
                scanner.Offset++;
        }

        return new LiteralSyntax(place, kind, start, scanner.Offset - 1, splices);
    }

    private SpliceSyntax Splice()
    {
        int start = scanner.Offset;
        scanner.Expect("${");
        ExpressionSyntax value = scanner.Bracketed(expressions.Expression, "}");
        return new SpliceSyntax(start, scanner.Offset, value);
    }
}
