using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads the forms that bind variables: the quantifiers, the aggregates, folds and comprehensions.</summary>
internal sealed class QuantifierParser(Scanner scanner, ExpressionParser expressions)
{
    public bool SeesOne()
    {
        string word = scanner.NextWord();
        if (word is "forall" or "exists" or "sample")
            return true;

        // The other keywords may also be names, so they count only in front of a variable.
        if (word is "fold" or "count" or "distinct" or "concat")
            return scanner.LooksLike(() => scanner.AcceptWord(word) && SkipVariable());

        bool mayBind = Spelling.QuantifierOf(word) is not null;
        return mayBind && scanner.LooksLike(() => scanner.AcceptWord(word) && scanner.SkipWord() && AcceptIn());
    }

    public ExpressionSyntax Read()
    {
        Place place = scanner.Place;
        string word = scanner.NextWord();
        scanner.ExpectWord(word);
        if (Spelling.QuantifierOf(word) is { } quantifier)
            return Quantified(place, quantifier);
        if (word == "fold")
            return Fold(place);

        int samples = scanner.Number("the number of samples", Limits.Counter);
        return new SampleSyntax(place, samples, Variables(place), GuardedBody(Connective.Implies));
    }

    /// <summary>Reads from the <c>for</c> of <c>[member for x in D where c]</c> up to its closing bracket.</summary>
    public QuantifierSyntax Comprehension(Place place, ExpressionSyntax member)
    {
        var variables = new List<VariableSyntax>();
        while (scanner.AcceptWord("for"))
            variables.AddRange(Variables(place));
        RequireFew(variables, place);

        if (scanner.NextWord() == "if")
            throw scanner.Error("a condition in a list is written with 'where'");
        return new QuantifierSyntax(place, Quantifier.List, variables, member) { Condition = Condition() };
    }

    /// <summary>Reads the variables and the <c>where</c> of a quantifier whose body is no expression.</summary>
    public CasesSyntax Cases(Place place) => new(Variables(place), Condition());

    private static void RequireFew(List<VariableSyntax> variables, Place place)
    {
        // Each variable is a loop inside the one before it.
        if (variables.Count > Limits.Nesting)
            throw place.Error(Limits.Exceeded("the number of nested variables", Limits.Nesting));
    }

    private QuantifierSyntax Quantified(Place place, Quantifier quantifier)
    {
        List<VariableSyntax> variables = Variables(place);
        if (quantifier == Quantifier.ForAll)
            return new QuantifierSyntax(place, quantifier, variables, GuardedBody(Connective.Implies));
        if (quantifier == Quantifier.Exists)
            return new QuantifierSyntax(place, quantifier, variables, GuardedBody(Connective.And));

        ExpressionSyntax? condition = Condition();
        return new QuantifierSyntax(place, quantifier, variables, Body()) { Condition = condition };
    }

    /// <summary>In a statement, <c>where</c> is short for a connective, and so may be unknown in some cases.</summary>
    private ExpressionSyntax GuardedBody(Connective connective)
    {
        Place place = scanner.Place;
        if (Condition() is not { } condition)
            return Body();
        return new ConnectiveSyntax(place, connective, condition, Body());
    }

    private ExpressionSyntax? Condition() => scanner.AcceptWord("where") ? expressions.Expression() : null;

    private bool AcceptIn() => scanner.AcceptWord("in");

    private bool SkipVariable() => scanner.SkipWord() && (AcceptIn() || scanner.Accept('='));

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
        List<VariableSyntax> variables = scanner.Separated(Variable);
        RequireFew(variables, place);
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
