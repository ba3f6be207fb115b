using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads what CTL and LTL share in the formula after <c>|=</c>: atoms, connectives and quantifiers.</summary>
internal abstract class FormulaParser(Scanner scanner, ExpressionParser expressions)
{
    /// <summary>The model checker recurses on a formula. A chain of <c>and</c> is deep without any bracket.</summary>
    private const int HeightLimit = 2 * Limits.Nesting;

    protected static IReadOnlyList<string> SharedKeywords { get; } =
    [.. "not terminated deadlock aborted true false does holds".Split(' ')];

    protected Scanner Scanner => scanner;

    protected ExpressionParser Expressions => expressions;

    /// <summary>Reads the formula that follows the model and its <c>|=</c>.</summary>
    public static SatisfiesSyntax Satisfies(
        Place place,
        ExpressionSyntax model,
        Scanner scanner,
        ExpressionParser expressions
    )
    {
        if (!scanner.AcceptWord("ltl"))
            return new SatisfiesSyntax(place, model, Logic.Ctl, new CtlParser(scanner, expressions).Unary());
        var parser = new LtlParser(scanner, expressions);
        return new SatisfiesSyntax(place, model, Logic.Ltl, parser.InRoundBrackets(parser.Implication));
    }

    protected static TemporalSyntax Operation(Place place, TemporalOperator temporal, params FormulaSyntax[] operands)
    {
        var formula = new TemporalSyntax(place, temporal, operands);
        if (formula.Height > HeightLimit)
            throw place.Error(Limits.Exceeded("the depth of nesting in this formula", HeightLimit));
        return formula;
    }

    /// <summary>The advice for an unknown word that is the same in both logics.</summary>
    protected string Mend(string word, IEnumerable<string> keywords)
    {
        string name = NameAhead();
        if (word is "S" or "D")
            return "; the formulas for S and D are terminated and deadlock";
        if (word is "T")
            return "; write true";
        if (word is "doing")
            return "; compare the number, as in doing(a) <= 1";
        if (word is "fair")
            return "; fair goes round the model, as in fair(M) |= ltl(…)";
        if (word is "ctl")
            return "; a formula of CTL stands by itself, without ctl(…)";
        if (name != word)
            return $"; write does({name}) for an action, or holds({name}) for a Boolean variable";

        string suggestion = Wording.Suggest(word, keywords);
        if (suggestion == "" && word is [char first, ..] && char.IsLower(first))
            return $"; if it is an action, write does({word}), and if a register, holds({word})";
        return suggestion;
    }

    /// <summary>
    /// What starts with a word of this logic alone, which has just been read. Null for any other word.
    /// </summary>
    protected abstract FormulaSyntax? OwnForm(Place place, string word);

    /// <summary>The error for a word, still unread, with which no formula starts.</summary>
    protected abstract InputException NoFormula(string word);

    /// <summary>What stands on either side of an <c>and</c>.</summary>
    protected virtual FormulaSyntax Conjunct() => Unary();

    /// <summary>
    /// A formula whose connectives are all in brackets, since those that follow may belong to the claim.
    /// </summary>
    protected FormulaSyntax Unary()
    {
        Place place = scanner.Place;
        var comparisons = new ComparisonParser(scanner, expressions);
        if (scanner.Next == '(' && comparisons.SeesBracketedNumber())
            return comparisons.Read();
        if (scanner.Accept('('))
            return scanner.Bracketed(Implication);

        string word = scanner.NextWord();
        scanner.Offset += word.Length;
        if (!ContinuesName() && (SharedForm(place, word) ?? OwnForm(place, word)) is { } formula)
            return formula;

        scanner.Offset = place.Offset;
        if (scanner.Sees("[]") || !comparisons.SeesOne())
            throw NoFormula(word);
        return comparisons.Read();
    }

    protected FormulaSyntax Implication()
    {
        FormulaSyntax premise = Disjunction();
        Place place = scanner.Place;
        if (!scanner.AcceptWord("implies"))
            return premise;
        return Operation(place, TemporalOperator.Implies, premise, scanner.Nested(Implication));
    }

    protected TemporalSyntax Prefixed(Place place, TemporalOperator temporal) =>
        Operation(place, temporal, scanner.Nested(Unary));

    protected T InRoundBrackets<T>(Func<T> read)
    {
        scanner.Expect("(");
        return scanner.Bracketed(read);
    }

    private FormulaSyntax? SharedForm(Place place, string word) =>
        word switch
        {
            "true" => new TemporalSyntax(place, TemporalOperator.True),
            "false" => new TemporalSyntax(place, TemporalOperator.False),
            "terminated" => new TemporalSyntax(place, TemporalOperator.Terminated),
            "deadlock" => new TemporalSyntax(place, TemporalOperator.Deadlock),
            "aborted" => new TemporalSyntax(place, TemporalOperator.Aborted),
            "not" => Prefixed(place, TemporalOperator.Not),
            "does" => new DoesSyntax(place, InRoundBrackets(expressions.ArgumentValue)),
            "holds" => new HoldsSyntax(place, InRoundBrackets(HeldName)),
            "forall" => Junction(place, TemporalOperator.And),
            "exists" => Junction(place, TemporalOperator.Or),
            "ltl" => throw place.Error(
                "ltl(…) is the whole formula; to ask whether some run satisfies f, write not (M |= ltl(not f))"
            ),
            _ => null,
        };

    /// <summary>A channel may have the name of an operator, as in <c>A.size</c>.</summary>
    private bool ContinuesName() =>
        scanner.At(scanner.Offset) == '.' && ActionName.Continues(scanner.At(scanner.Offset + 1));

    private string NameAhead()
    {
        int start = scanner.Here;
        string name = scanner.NextWord() == "" ? "" : scanner.BareName().ToString();
        scanner.Offset = start;
        return name;
    }

    private ExpressionSyntax HeldName()
    {
        ExpressionSyntax name = expressions.ArgumentValue();
        if (name is BinarySyntax)
            throw name.Place.Error("holds takes a register or a Boolean variable; a comparison stands without it");
        return name;
    }

    /// <summary>As in a claim, the body runs as far right as it can.</summary>
    private JunctionSyntax Junction(Place place, TemporalOperator connective)
    {
        CasesSyntax cases = scanner.Nested(() => new QuantifierParser(scanner, expressions).Cases(place));
        scanner.Expect(":");
        return new JunctionSyntax(place, connective, cases, scanner.Nested(Implication));
    }

    private FormulaSyntax Disjunction() => Chain(Conjunction, "or", TemporalOperator.Or);

    private FormulaSyntax Conjunction() => Chain(Conjunct, "and", TemporalOperator.And);

    private FormulaSyntax Chain(Func<FormulaSyntax> operand, string word, TemporalOperator connective) =>
        scanner.JoinedBy(word, operand, (place, left, right) => Operation(place, connective, left, right));
}
