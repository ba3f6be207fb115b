using System.Globalization;

namespace Inseq.Tests.Generated;

/// <summary>Checks the counterexample or the witness that comes with a verdict, by evaluating the body.</summary>
internal sealed class ShownCase(Keyword keyword, IEnumerable<KeyValuePair<string, string>> shown)
{
    private readonly string[] values = [.. shown.Select(entry => entry.Value)];

    /// <summary>Whether the verdict rests on one case of the claim's outermost quantifier.</summary>
    public static bool IsDue(Expr claim, Answer answer) =>
        claim switch
        {
            Binder { Keyword: Keyword.Forall or Keyword.Sample } => answer == Answer.Refuted,
            Binder { Keyword: Keyword.Exists } => answer is Answer.Proved or Answer.Bounded or Answer.Tested,
            _ => false,
        };

    /// <summary>Whether the values lie in their domains and make the body false, or for a witness true.</summary>
    public bool Decides(Binder quantifier, Bindings names, int variable = 0)
    {
        if (variable == quantifier.Variables.Length)
            return BodyDecides(quantifier.Statement, names);
        if (variable >= values.Length)
            return false;

        // A domain that holds a sampled statement may have had other members for the product's draws.
        var evaluator = new Evaluator();
        var domain = (Domain)evaluator.Evaluate(quantifier.Parts[variable], names).Data;
        if (evaluator.DependsOnDraws)
            return true;

        Sort sort = quantifier.Parts[variable].Sort.Element;
        foreach (Value value in Candidates(quantifier.Parts[variable], domain, values[variable]))
        {
            if (Decides(quantifier, names.With(quantifier.Variables[variable], sort, value), variable + 1))
                return true;
        }

        return false;
    }

    private bool BodyDecides(Expr body, Bindings names)
    {
        var evaluator = new Evaluator();
        Value value;
        try
        {
            value = evaluator.Evaluate(body, names);
        }
        catch (UndefinedException)
        {
            value = Value.Unknown;
        }

        if (keyword == Keyword.Exists)
            value = value.Negated();
        if (evaluator.DependsOnDraws)
            return keyword == Keyword.Exists || !value.IsTrue;
        return value.IsFalse || (value.IsUnknown && evaluator.MetAllSizes);
    }

    /// <summary>The members of the domain that the text can stand for.</summary>
    private static IEnumerable<Value> Candidates(Expr domainExpr, Domain domain, string text)
    {
        if (domain.Kind != DomainKind.Endless)
            return domain.Items.Where(item => IsShownAs(item.Data, text));
        if (domainExpr.Sort.Element == Sort.Number)
            return [new Value(int.Parse(text, CultureInfo.InvariantCulture))];
        var X = Code.Parse(text);
        if (domainExpr is Name { Text: "every_program" } && !X.IsProgram)
            return [];
        return [new Value(X)];
    }

    /// <summary>The text of a map or a layout is not read back, so it can stand for any.</summary>
    private static bool IsShownAs(object data, string text) =>
        data switch
        {
            int number => number == int.Parse(text, CultureInfo.InvariantCulture),
            string action => action == text.Trim('"'),
            Truth truth => string.Equals(truth.ToString(), text, StringComparison.OrdinalIgnoreCase),
            Code X => X.Equals(Code.Parse(text)),
            RegularThread P => P.Equals(RegularThread.Parse(text)),
            PgaTerm T => T.ToString() == text,
            _ => true,
        };
}
