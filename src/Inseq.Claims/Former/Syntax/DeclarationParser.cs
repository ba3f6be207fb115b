using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads the imports, definitions and claims of a file.</summary>
internal static class DeclarationParser
{
    /// <summary>Text from the command line may end in a bare expression, which is then a claim.</summary>
    public static List<Declaration> Parse(Source source, bool allowsBareClaim)
    {
        var scanner = new Scanner(source);
        var expressions = new ExpressionParser(scanner);
        var declarations = new List<Declaration>();
        while (!scanner.AtEnd)
        {
            int at = scanner.Here;
            if (scanner.AcceptWord("import"))
            {
                declarations.Add(new Declaration.Import(scanner.Here, scanner.Quoted()));
            }
            else if (scanner.AcceptWord("let"))
            {
                (at, string name) = (scanner.Here, scanner.Word("a name"));
                List<string>? parameters = scanner.Accept('(')
                    ? scanner.Bracketed(() => scanner.Separated(() => scanner.Word("a parameter")))
                    : null;
                if (parameters?.Distinct().Count() < parameters?.Count)
                    throw source.Error(at, $"two parameters of {name} have the same name");
                scanner.Expect("=");
                declarations.Add(new Declaration.Let(at, name, parameters, expressions.Expression()));
            }
            else if (scanner.AcceptWord("claim"))
            {
                string name =
                    scanner.Next == '"' ? scanner.Quoted() : throw scanner.Expected("the claim's name, in quotes");
                bool expectsRefuted = scanner.AcceptWord("expect");
                if (expectsRefuted)
                    scanner.ExpectWord("refuted");
                scanner.Expect(":");
                int from = scanner.Here;
                declarations.Add(
                    new Declaration.Claim(at, name, expectsRefuted, expressions.Expression(), scanner.TextFrom(from))
                );
            }
            else if (allowsBareClaim)
            {
                Expr body = expressions.Expression();
                declarations.Add(
                    new Declaration.Claim(at, Tokens.OnOneLine(scanner.TextFrom(at)), false, body, scanner.TextFrom(at))
                );
                scanner.ExpectEnd("an operator or the end of the claim");
            }
            else
            {
                throw scanner.Expected(
                    "import, let or claim",
                    Wording.Suggest(scanner.NextWord(), ["import", "let", "claim", "implies", "and"])
                );
            }
        }

        return declarations;
    }
}
