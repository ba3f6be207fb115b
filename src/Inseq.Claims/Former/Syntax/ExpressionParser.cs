using System.Globalization;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Recursive descent, one method for each level of precedence, from the loosest to the tightest.</summary>
internal sealed class ExpressionParser(Scanner scanner)
{
    private const int DigitLimit = 100_000;

    private static readonly string[] Comparisons = ["==", "!=", "<=", ">=", "<", ">"],
        Notations = ["code", "thread", "pga", "pglb", "map", "antimap", "layout", "service"];
    private static readonly string[] Aggregates = ["count", "distinct", "concat", "fold"],
        Modalities = ["AG", "AF", "AX", "EG", "EF", "EX"];
    private static readonly Dictionary<char, string> Symbols = new()
    {
        ['≤'] = "<=",
        ['⊑'] = "<=",
        ['≥'] = ">=",
        ['≠'] = "!=",
    };

    public Expr Expression() => Logic(Comparison, Expression);

    /// <summary>The connectives, which claims and temporal formulas share.</summary>
    private Expr Logic(Func<Expr> atom, Func<Expr> whole)
    {
        Expr Negation() =>
            scanner.Here is var at && scanner.AcceptWord("not")
                ? new Expr.Operation(at, "not", scanner.Nested(Negation))
                : atom();

        Expr left = Chain(() => Chain(Negation, "and"), "or");
        return scanner.Here is var at && scanner.AcceptWord("implies")
            ? new Expr.Operation(at, "implies", left, scanner.Nested(whole))
            : left;
    }

    private Expr Chain(Func<Expr> operand, params string[] operators)
    {
        bool Accepts(string symbol) =>
            char.IsLetter(symbol[0])
                ? scanner.AcceptWord(symbol)
                : !(symbol == "+" && scanner.Sees("++")) && scanner.Accept(symbol);

        Expr left = operand();
        while (scanner.Here is var at && Array.Find(operators, Accepts) is { } symbol)
            left = new Expr.Operation(at, symbol, left, operand());
        return left;
    }

    private Expr Comparison()
    {
        Expr left = Concatenation();
        int at = scanner.Here;
        if (scanner.Accept("|=") || scanner.Accept('⊨'))
            return new Expr.Operation(at, "|=", left, Modal());
        if (ComparisonSymbol() is not { } symbol)
            return scanner.Next == '=' ? throw scanner.Error("equality is written ==") : left;
        Expr right = Concatenation();
        return scanner.LooksLike(() => ComparisonSymbol() is not null)
            ? throw scanner.Error("comparisons do not chain; join them with and")
            : new Expr.Operation(at, symbol, left, right);
    }

    private string? ComparisonSymbol() =>
        Symbols.TryGetValue(scanner.Next, out string? plain) && scanner.Accept(scanner.Next)
            ? plain
            : Array.Find(Comparisons, scanner.Accept);

    private Expr Concatenation() => Chain(() => Chain(() => Chain(Power, "*", "/"), "+", "-"), "++");

    private Expr Power()
    {
        int at = scanner.Here;
        if (scanner.Accept('-'))
            return new Expr.Operation(at, "-", new Expr.Number(at, 0), scanner.Nested(Power));
        Expr operand = Primary();
        while (IsBracketOnThisLine() && scanner.Accept('('))
            operand = new Expr.Call(
                at,
                operand,
                scanner.Bracketed(() => scanner.Next == ')' ? [] : scanner.Separated(Argument))
            );
        return scanner.Here is var power && scanner.Accept('^')
            ? new Expr.Operation(power, "^", operand, scanner.Nested(Power))
            : operand;
    }

    private bool IsBracketOnThisLine() => scanner.Rest.TrimStart(" \t") is ['(', ..];

    private Argument Argument()
    {
        string? name = scanner.LooksLike(() =>
            !scanner.Take(ActionName.Continues).IsEmpty && scanner.Accept('=') && scanner.Next != '='
        )
            ? scanner.Word("a name")
            : null;
        if (name is not null)
            scanner.Expect("=");
        return new Argument(name, Expression());
    }

    private Expr Primary()
    {
        int at = scanner.Here;
        if (scanner.Accept('('))
            return scanner.Bracketed(Expression);
        if (scanner.Accept('['))
            return new Expr.Operation(at, "list", [.. scanner.Bracketed(() => scanner.Separated(Expression), "]")]);
        if (scanner.Next == '"')
            return new Expr.Quoted(at, scanner.Quoted());
        if (char.IsAsciiDigit(scanner.Next))
        {
            string digits = string.Concat(scanner.Take(char.IsAsciiDigit).ToArray().Select(Scanner.Plain));
            return digits.Length <= DigitLimit
                ? new Expr.Number(at, BigInteger.Parse(digits, CultureInfo.InvariantCulture))
                : throw scanner.Source.Error(at, Limits.Exceeded("the number of digits", DigitLimit));
        }

        if (scanner.AcceptWord("if"))
            return scanner.Nested(() => new Expr.Operation(at, "if", Expression(), After("then"), After("else")));
        string word = scanner.NextWord();
        if (
            word is "forall" or "exists" or "sample"
            || (
                Aggregates.Contains(word)
                && scanner.LooksLike(() =>
                    scanner.AcceptWord(word)
                    && !scanner.Take(ActionName.Continues).IsEmpty
                    && (scanner.AcceptWord("in") || scanner.Accept('='))
                )
            )
        )
        {
            return scanner.Nested(() => Binding(at, word));
        }

        scanner.Word("an expression");
        return Notations.Contains(word) && scanner.LooksLike(() => scanner.Accept('{'))
            ? Braced(at, word)
            : NameOrAction(at, word);
    }

    private Expr After(string keyword)
    {
        scanner.ExpectWord(keyword);
        return Expression();
    }

    private Expr.Binding Binding(int at, string keyword)
    {
        scanner.ExpectWord(keyword);
        int samples = keyword == "sample" ? scanner.Number("the number of samples", Limits.Counter) : 0;
        bool accumulates = keyword == "fold";
        List<Binder> binders = scanner.Separated(() =>
        {
            (int from, string variable) = (scanner.Here, scanner.Word("a variable"));
            if (accumulates)
                scanner.Expect("=");
            else
                scanner.ExpectWord("in");
            accumulates = false;
            Expr domain = Concatenation();
            if (scanner.Here is var dots && scanner.Accept(".."))
                domain = new Expr.Operation(dots, "..", domain, Concatenation());
            return new Binder(variable, domain, Tokens.OnOneLine(scanner.TextFrom(from)));
        });
        scanner.Expect(":");
        return new Expr.Binding(at, keyword, binders, Expression(), samples);
    }

    /// <summary>A name runs on into an action if a dot or a splice follows it directly, as in b1.set:T and b${i}.get.</summary>
    private Expr NameOrAction(int at, string word)
    {
        var splices = new List<Splice>();
        bool dotted = false;
        while (scanner.At(scanner.Offset) is var c && scanner.At(scanner.Offset + 1) is var next)
        {
            if (c == '$' && next == '{')
                splices.Add(Splice());
            else if (
                ActionName.Continues(c)
                || ((c == '.' || (c == ':' && dotted)) && (ActionName.Continues(next) || next == '$'))
            )
                (dotted, scanner.Offset) = (dotted || c == '.', scanner.Offset + 1);
            else
                break;
        }

        return splices.Count > 0 ? new Expr.Literal(at, "action", at, scanner.Offset, splices)
            : dotted ? new Expr.Quoted(at, scanner.Span(at, scanner.Offset).ToString())
            : new Expr.Name(at, word);
    }

    private Expr.Literal Braced(int at, string notation)
    {
        scanner.Expect("{");
        int start = scanner.Offset;
        var splices = new List<Splice>();
        while (!scanner.Accept('}'))
        {
            if (scanner.AtEnd || scanner.Next == '{')
                throw scanner.Source.Error(start - 1, "this brace is not closed");
            if (scanner.Sees("${"))
                splices.Add(Splice());
            else if (scanner.Next == '"')
                scanner.Quoted();
            else
                scanner.Offset++;
        }

        return new Expr.Literal(at, notation, start, scanner.Offset - 1, splices);
    }

    private Splice Splice()
    {
        int start = scanner.Offset;
        scanner.Expect("${");
        Expr value = scanner.Bracketed(Expression, "}");
        return new Splice(start, scanner.Offset, value);
    }

    private Expr Temporal() => Logic(Modal, Temporal);

    private Expr Modal()
    {
        (int at, string word) = (scanner.Here, scanner.NextWord());
        if (scanner.Accept('('))
            return scanner.Bracketed(Temporal);
        string[] known = [.. Modalities, "not", "terminated", "deadlock", "true", "false", "does", "after", "A", "E"];
        if (!known.Contains(word))
            throw scanner.Expected("a temporal formula, such as AG EF terminated", Wording.Suggest(word, known));
        scanner.ExpectWord(word);
        if (word is "terminated" or "deadlock" or "true" or "false")
            return new Expr.Operation(at, word);
        if (word is not ("does" or "after" or "A" or "E"))
            return new Expr.Operation(at, word, scanner.Nested(Modal));

        string close = word.Length == 1 && scanner.Accept('[') ? "]" : ")";
        if (close == ")")
            scanner.Expect("(");
        return scanner.Bracketed(
            () =>
            {
                Expr first = word == "does" ? Expression() : Temporal();
                if (word != "does")
                    scanner.Expect(word == "after" ? "," : "U");
                return word == "does"
                    ? new Expr.Operation(at, word, first)
                    : new Expr.Operation(at, word, first, Temporal());
            },
            close
        );
    }
}
