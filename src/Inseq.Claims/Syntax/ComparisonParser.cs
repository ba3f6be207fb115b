using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads a comparison in a temporal formula. Its sides are written like any other numbers.</summary>
internal sealed class ComparisonParser(Scanner scanner, ExpressionParser expressions)
{
    /// <summary>Signs of other languages' connectives, which start as our arithmetic does.</summary>
    private static readonly string[] ForeignArrows = ["->", "=>", "==>", "<->", "<=>"];

    /// <summary>
    /// Whether a comparison stands here. Anything else is an error, which the caller can word better.
    /// </summary>
    public bool SeesOne()
    {
        int start = scanner.Offset;
        try
        {
            expressions.Concatenation();
            return SeesNumberGoOn();
        }
        catch (InputException)
        {
            return false;
        }
        finally
        {
            scanner.Offset = start;
        }
    }

    /// <summary>Whether the bracket that opens here holds a number, as in <c>(a.x + b.x) &lt;= 2</c>.</summary>
    public bool SeesBracketedNumber() => scanner.LooksLike(() => SkipBracket() && SeesNumberGoOn());

    public ComparisonSyntax Read()
    {
        ExpressionSyntax left = expressions.Concatenation();
        Place place = scanner.Place;
        if (expressions.AcceptComparison() is not { } comparison)
            throw scanner.Expected("a comparison", scanner.Next == '=' ? "; equality is written ==" : "");

        ExpressionSyntax right = expressions.Concatenation();
        if (SeesNumberGoOn())
            throw scanner.Error("comparisons do not chain; join them with and");
        return new ComparisonSyntax(place, comparison, left, right);
    }

    private bool SeesNumberGoOn()
    {
        if (Array.Exists(ForeignArrows, scanner.Sees))
            return false;
        return scanner.Next is '+' or '-' or '*' or '='
            || scanner.LooksLike(() => expressions.AcceptComparison() is not null);
    }

    private bool SkipBracket()
    {
        int depth = 0;
        do
        {
            if (scanner.AtEnd)
                return false;
            if (scanner.Next == '"')
                scanner.Quoted();
            else if (scanner.Accept('('))
                depth++;
            else if (scanner.Accept(')'))
                depth--;
            else
                scanner.Offset = scanner.Here + 1;
        } while (depth > 0);
        return true;
    }
}
