using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Reads what starts with a word: a name, an action or a literal in braces. Of a literal it finds only the extent and
/// the splices. The reader of its notation does the rest.
/// </summary>
internal sealed class LiteralParser(Scanner scanner, ExpressionParser expressions)
{
    public ExpressionSyntax NameOrLiteral(bool opensArgument)
    {
        if (new BareActionParser(scanner, Splice, opensArgument).TryRead() is { } action)
            return action;

        Place place = scanner.Place;
        string word = scanner.Name("an expression");
        if (Spelling.LiteralKindOf(word) is { } kind && scanner.LooksLike(() => scanner.Accept('{')))
            return Braced(place, kind);
        if (OpensFormula(word))
            throw place.Error(Spelling.OutsideFormula(word));
        if (word == "ltl" && scanner.LooksLike(SeesLtlOperators))
            throw place.Error("each formula needs its model, as in M |= ltl(f) and M |= ltl(g)");
        return new NameSyntax(place, word);
    }

    /// <summary>Whether the word that was just read goes on as no name can, and as a temporal operator does.</summary>
    private bool OpensFormula(string word)
    {
        ReadOnlySpan<char> restOfLine = scanner.Rest.TrimStart(" \t");
        if (word is "A" or "E")
            return restOfLine.StartsWith('[') && HasUntil(restOfLine);
        if (!Spelling.IsPathOperator(word) || restOfLine.IsEmpty || !ActionName.Starts(restOfLine[0]))
            return false;
        return scanner.LooksLike(() => CtlParser.Keywords.Contains(scanner.NextWord()));
    }

    /// <summary>
    /// A user's function may be called ltl, but no argument starts with a G or an F and another word.
    /// </summary>
    private bool SeesLtlOperators() =>
        scanner.Accept('(')
        && (scanner.AcceptWord("G") || scanner.AcceptWord("F"))
        && scanner.NextWord() is "G" or "F" or "does";

    /// <summary>Without a U, the brackets hold the index of a list that is called A or E.</summary>
    private static bool HasUntil(ReadOnlySpan<char> bracketed)
    {
        int end = bracketed.IndexOf(']');
        return end < 0 || bracketed[..end].Contains(" U ", StringComparison.Ordinal);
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
