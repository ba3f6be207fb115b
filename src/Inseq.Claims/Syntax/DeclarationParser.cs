using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Reads the imports, definitions and claims of a file. After a syntax error it goes on at the next line that starts
/// a declaration, so that one run finds the errors of them all.
/// </summary>
internal sealed class DeclarationParser
{
    private static readonly string[] Keywords = ["import", "let", "claim"];

    private readonly Scanner scanner;
    private readonly ExpressionParser expressions;

    /// <summary>What stands in for this declaration if the rest of it cannot be read.</summary>
    private DeclarationSyntax? fallback;

    private DeclarationParser(Source source, int offset)
    {
        scanner = new Scanner(source) { Offset = offset };
        expressions = new ExpressionParser(scanner);
    }

    /// <summary>Text from the command line may end in a bare statement, which is then a claim.</summary>
    public static ParsedFile Parse(Source source, bool allowsBareClaim)
    {
        var file = new ParsedFile([], []);
        var parser = new DeclarationParser(source, 0);
        while (!parser.scanner.AtEnd)
        {
            int start = parser.scanner.Here;
            try
            {
                file.Declarations.Add(parser.Declaration(allowsBareClaim));
            }
            catch (InputException error)
            {
                file.EndsEarly = file.Errors.Count == 0 && parser.scanner.AtEnd;
                file.Errors.Add(ForeignSpellings.Mended(error, parser.scanner));
                if (parser.fallback is not null)
                    file.Declarations.Add(parser.fallback);
                parser = new DeclarationParser(source, NextDeclaration(source, start));
            }
        }

        return file;
    }

    /// <summary>The start of the first later line that opens with a declaration's keyword, or else the end.</summary>
    private static int NextDeclaration(Source source, int offset)
    {
        var scanner = new Scanner(source);
        int lineEnd = source.Text.IndexOf('\n', offset);
        while (lineEnd >= 0)
        {
            scanner.Offset = lineEnd;
            if (Keywords.Contains(scanner.NextWord()))
                return scanner.Here;
            lineEnd = source.Text.IndexOf('\n', scanner.Here);
        }

        return source.Text.Length;
    }

    private DeclarationSyntax Declaration(bool allowsBareClaim)
    {
        fallback = null;
        Place place = scanner.Place;
        if (scanner.AcceptWord("import"))
            return Import();
        if (scanner.AcceptWord("let"))
            return Definition();
        if (scanner.AcceptWord("claim"))
            return Claim(place);
        if (allowsBareClaim)
            return BareClaim(place);
        string suggestion = Wording.Suggest(scanner.NextWord(), [.. Keywords, "implies", "and"]);
        throw scanner.Expected("import, let or claim", suggestion);
    }

    private ImportSyntax Import()
    {
        Place place = scanner.Place;
        fallback = new BrokenImportSyntax(place);
        return new ImportSyntax(place, scanner.Quoted());
    }

    private DeclarationSyntax Definition()
    {
        Place place = scanner.Place;
        string name = scanner.Name("a name");
        fallback = new BrokenLetSyntax(place, name);
        if (!scanner.Accept('('))
            return new LetSyntax(place, name, DefinitionBody());

        List<string> parameters = scanner.Bracketed(() => scanner.Separated(() => scanner.Name("a parameter")));
        if (parameters.Distinct().Count() < parameters.Count)
            throw place.Error($"two parameters of {name} have the same name");
        return new FunctionSyntax(place, name, parameters, DefinitionBody());
    }

    private ExpressionSyntax DefinitionBody()
    {
        scanner.Expect("=");
        return expressions.Expression();
    }

    private ClaimSyntax Claim(Place place)
    {
        if (scanner.Next != '"')
            throw scanner.Expected("the claim's name, in quotes");
        string name = scanner.Quoted();
        List<WarningKind> allowed = Allowances();
        bool expectsRefuted = scanner.AcceptWord("expect");
        if (expectsRefuted)
            scanner.ExpectWord("refuted");
        allowed.AddRange(Allowances());
        if (!scanner.Accept(':'))
            throw scanner.Expected("':'", Wording.Suggest(scanner.NextWord(), ["expect", "allow"]));

        int start = scanner.Here;
        ExpressionSyntax body = expressions.Expression();
        return new ClaimSyntax(place, name, expectsRefuted, body, scanner.TextFrom(start)) { Allowed = allowed };
    }

    /// <summary><c>allow kind, kind</c>, if that stands here.</summary>
    private List<WarningKind> Allowances()
    {
        if (!scanner.AcceptWord("allow"))
            return [];
        return scanner.Separated(Kind);
    }

    private WarningKind Kind()
    {
        foreach (WarningKind kind in WarningKind.All)
        {
            if (scanner.AcceptWord(kind.Word))
                return kind;
        }

        string[] words = [.. WarningKind.All.Select(kind => kind.Word)];
        string suggestion = Wording.Suggest(scanner.NextWord(), words);
        throw scanner.Expected($"a kind of warning ({string.Join(", ", words)})", suggestion);
    }

    private ClaimSyntax BareClaim(Place place)
    {
        ExpressionSyntax body = expressions.Expression();
        string text = scanner.TextFrom(place.Offset);
        scanner.ExpectEnd("an operator or the end of the claim");
        return new ClaimSyntax(place, Tokens.OnOneLine(text), ExpectsRefuted: false, body, text) { IsBare = true };
    }
}

/// <summary>The declarations that could be read, and the syntax errors in the others.</summary>
internal sealed record ParsedFile(List<DeclarationSyntax> Declarations, List<InputException> Errors)
{
    /// <summary>Whether its only error is at the very end, so that more text could mend it.</summary>
    public bool EndsEarly { get; set; }
}
