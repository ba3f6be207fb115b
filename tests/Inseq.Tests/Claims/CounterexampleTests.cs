using Inseq.Claims;
using static Inseq.Tests.OneClaim;

namespace Inseq.Tests;

/// <summary>The case that a refutation shows.</summary>
internal sealed class CounterexampleTests
{
    [TestCase("forall n in 1..5: psi(2, n) <= 2 * n", "n = 3")]
    [TestCase("forall m in 1..9: forall n in 1..9: m * n != 12", "m = 2, n = 6")]
    [TestCase("forall x in 1..2: forall x in 5..6: x < 6", "x = 1, x' = 6")]
    [TestCase("forall X in codes(2, 3): is_program(X)", "X = /a")]
    [TestCase("forall P in threads(1, 3): is_finite(P)", "P = P0 = a o P0")]
    [TestCase("sample 100 n in 1..1000000: n < 777", "n = 777")]
    [TestCase("sample 100 X in codes(3, 50): length(X) < 3", "X = !;!;!")]
    [TestCase("sample 100 X in programs(2, 50), j in 1..length(X): j < 2", "X = !;!, j = 2")]
    [TestCase("sample 100 P in threads(1, 30): is_finite(P)", "P = P0 = a o P0")]
    public void A_counterexample_is_a_smallest_one(string claim, string values) =>
        Assert.That(CaseOf(claim), Is.EqualTo(values));

    [Test]
    public void Samples_follow_the_seed()
    {
        string Scope(int seed) =>
            Check("sample 1000 n in 1..100: n != 50", new CheckOptions { Seed = seed }).Scope.Split(',')[0];
        string first = Scope(1);
        Assert.That((Scope(1) == first, Scope(2) == first), Is.EqualTo((true, false)));
    }

    [Test]
    public void A_temporal_failure_is_a_lasso_with_positions() =>
        Assert.That(
            Check(@"code { /b; +/a; \#1; ! } |= AF terminated").Exhibits.Single().Lines,
            Is.EqualTo(new[] { "1. position 1  b  true", "2. position 2  a  true", "and so on forever, from step 2" })
        );

    [TestCase("forall X in every_code: tests(X, q) == 0", "X = +/q")]
    [TestCase("let many(X, x) = tests(X, x) > 1  forall X in every_code: not many(X, go)", "X = +/go;+/go")]
    [TestCase("forall X in every_program: X != code { /r${1 + 1}.get; ! }", "X = /r2.get;!")]
    [TestCase("forall x in [\"up\"]: forall X in every_code: not (X |= does(x))", "x = up, X = /up")]
    [TestCase("forall X in every_code: tests(X, p) == 0 or tests(X, q) == 0", "X = +/p;+/q")]
    [TestCase("forall X in every_code: (X |= (does(a) or terminated or deadlock))", "X = /b")]
    public void Endless_code_is_tried_over_the_actions_that_the_claim_names(string claim, string values) =>
        Assert.That(CaseOf(claim), Is.EqualTo(values));

    [TestCase("n in 1..4, T in pgas(1, n): length(T) < 3", "n = 3")]
    [TestCase("n in 1..9, X in codes(1, n): length(X) < 4", "n = 4")]
    [TestCase("n in 1..9, P in threads(1, n): states(P) < 3", "n = 3")]
    [TestCase("k in 1..3, f in bijections(k): f(code { /c }) == code { /c }", "k = 3")]
    [TestCase("k in 1..9, x in actions(k): x != \"e\"", "k = 5")]
    [TestCase("n in 1..9, m in [n, 2 * n]: m != 8 or n > 4", "n = 4")]
    public void A_shrunk_counterexample_stays_in_its_domain(string sample, string leastThatHasOne)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            string shown = CaseOf($"sample 300 {sample}", new CheckOptions { Seed = seed });
            Assert.That(shown, Does.StartWith($"{leastThatHasOne},"));
        }
    }
}
