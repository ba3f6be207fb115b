namespace Inseq.Tests.Generated;

/// <summary>The properties of generated claims mean little unless the generator reaches what they are about.</summary>
internal sealed class GeneratorTests
{
    private const int Files = 2_000;

    private static readonly Lazy<Trial[]> Trials = new(() => [.. ClaimProperty.Trials(ClaimFiles.Finite, Files)]);

    [Test]
    public void Every_verdict_is_expected_exactly_in_a_fair_share([Values] Answer answer) =>
        Assert.That(Percent(trial => trial.Expected.IsExact && trial.Expected.Answer == answer), Is.InRange(2, 50));

    [Test]
    public void Few_verdicts_are_left_open() => Assert.That(Percent(trial => !trial.Expected.IsExact), Is.LessThan(10));

    [Test]
    public void Every_binder_is_evaluated_in_a_fair_share([Values] Keyword keyword) =>
        Assert.That(PercentEvaluating(expr => (expr as Binder)?.Keyword == keyword), Is.GreaterThan(2));

    [Test]
    public void Every_binder_but_fold_is_evaluated_with_a_condition()
    {
        IEnumerable<Expr> evaluated = Trials.Value.SelectMany(trial => trial.Expected.Evaluated);
        IEnumerable<Binder> filtered = evaluated.OfType<Binder>().Where(binder => binder.Condition is not null);
        IEnumerable<Keyword> keywords = filtered.Select(binder => binder.Keyword).Distinct();
        Assert.That(keywords, Is.EquivalentTo(Enum.GetValues<Keyword>().Except([Keyword.Fold])));
    }

    [Test]
    public void Every_form_on_lists_is_evaluated_in_a_fair_share([Values] ListForm form) =>
        Assert.That(PercentEvaluating(expr => (expr as ListOperation)?.Form == form), Is.GreaterThan(1));

    [Test]
    public void Every_connective_is_evaluated_in_a_fair_share([Values] ConnectiveKind kind) =>
        Assert.That(PercentEvaluating(expr => (expr as Connective)?.Kind == kind), Is.GreaterThan(2));

    [Test]
    public void Every_operator_and_literal_is_evaluated()
    {
        IEnumerable<Expr> evaluated = Trials.Value.SelectMany(trial => trial.Expected.Evaluated);
        ILookup<Operator, Operation> uses = evaluated.OfType<Operation>().ToLookup(operation => operation.Operator);
        Operator[] all = [.. Operators.All, Operators.Range, Operators.Unknown];
        Assert.That(all.Where(form => uses[form].Count() < 5).Select(form => form.Form), Is.Empty);
    }

    [Test]
    public void The_other_constructs_are_evaluated_in_a_fair_share()
    {
        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That(PercentEvaluating(expr => expr is Conditional), Is.GreaterThan(10));
        Assert.That(PercentEvaluating(expr => expr is WrittenList), Is.GreaterThan(10));
        Assert.That(PercentEvaluating(expr => expr is Call), Is.GreaterThan(20));
        Assert.That(PercentEvaluating(expr => expr is Call { NamesArguments: true }), Is.GreaterThan(5));
        Assert.That(PercentEvaluating(expr => expr is Name { Intent: Intent.Pun }), Is.GreaterThan(0.1));
        Assert.That(PercentEvaluating(PassesMapsNameAsAction), Is.GreaterThan(1));
    }

    private static bool PassesMapsNameAsAction(Expr expr) =>
        expr is Call && expr.Parts.Any(part => part is Name { Intent: Intent.Action, Text: "g" or "h" or "rev" });

    private static double Percent(Func<Trial, bool> holds) => 100.0 * Trials.Value.Count(holds) / Files;

    private static double PercentEvaluating(Func<Expr, bool> matches) =>
        Percent(trial => trial.Expected.Evaluated.Any(matches));
}
