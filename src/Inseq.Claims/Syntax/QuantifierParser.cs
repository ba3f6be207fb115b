using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads the forms that bind variables: forall, exists, sample, count, distinct, concat and fold.</summary>
internal sealed class QuantifierParser(Scanner scanner, ExpressionParser expressions)
{
    public bool SeesOne()
    {
        string word = scanner.NextWord();
        if (word is "forall" or "exists" or "sample")
            return true;

        // The other keywords may also be names, so they count only in front of a variable.
        bool mayBind = word == "fold" || Spelling.QuantifierOf(word) is not null;
        return mayBind && scanner.LooksLike(() => scanner.AcceptWord(word) && SkipVariable());
    }

    public ExpressionSyntax Read()
    {
        Place place = scanner.Place;
        string word = scanner.NextWord();
        scanner.ExpectWord(word);
        if (Spelling.QuantifierOf(word) is { } quantifier)
            return new QuantifierSyntax(place, quantifier, Variables(place), Body());
        if (word == "fold")
            return Fold(place);

        int samples = scanner.Number("the number of samples", Limits.Counter);
        return new SampleSyntax(place, samples, Variables(place), Body());
    }

    private bool SkipVariable() => scanner.SkipWord() && (scanner.AcceptWord("in") || scanner.Accept('='));

    private FoldSyntax Fold(Place place)
    {
        const string shape = "a fold has an accumulator and one variable, as in fold P = S, i in 1..n: …";
        string accumulator = scanner.Name("a variable");
        scanner.Expect("=");
        ExpressionSyntax initial = expressions.Domain();
        if (!scanner.Accept(','))
            throw place.Error(shape);
        VariableSyntax variable = Variable();
        if (scanner.Next == ',')
            throw place.Error(shape);
        return new FoldSyntax(place, accumulator, initial, variable, Body());
    }

    private List<VariableSyntax> Variables(Place place)
    {
        // Each variable is a loop inside the one before it.
        List<VariableSyntax> variables = scanner.Separated(Variable);
        if (variables.Count > Limits.Nesting)
            throw place.Error(Limits.Exceeded("the number of nested variables", Limits.Nesting));
        return variables;
    }

    private VariableSyntax Variable()
    {
        int start = scanner.Here;
        string name = scanner.Name("a variable");
        scanner.ExpectWord("in");
        ExpressionSyntax domain = expressions.Domain();
        return new VariableSyntax(name, domain, Tokens.OnOneLine(scanner.TextFrom(start)));
    }

    private ExpressionSyntax Body()
    {
        scanner.Expect(":");
        return expressions.Expression();
    }
}
