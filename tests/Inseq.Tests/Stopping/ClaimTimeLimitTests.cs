using Inseq.Claims;
using Inseq.Smt;

namespace Inseq.Tests;

/// <summary>The work here would take minutes at least, so that a test ends only if the work is stopped.</summary>
internal sealed class ClaimTimeLimitTests
{
    public const string HardForZ3 = "forall x in integers, y in integers: x*x != 2*y*y or x == 0";

    private static readonly CheckOptions Brief = new() { ClaimTimeout = TimeSpan.FromSeconds(0.2) };
    private static readonly CheckOptions BriefForZ3 = new() { DefaultZ3Budget = TimeSpan.FromSeconds(0.5) };

    [TestCase(HardForZ3)]
    [TestCase("sample 3 f in permutations(2): is_tec(f)")]
    [TestCase("sample 1000000 P in threads(1, 100000): states(P) > 0")]
    [TestCase("sample 1000000 X in programs(100000, 100000): length(X) > 0")]
    [TestCase("forall P in threads(100000, 100000): states(P) > 0")]
    public void A_claim_that_is_out_of_time_is_unknown(string claim) =>
        Assert.That(
            OneClaim.Check(claim, Brief),
            Has.Property("Verdict").EqualTo(Verdict.Unknown).And.Property("Reason").EqualTo(Effort.Stopped)
        );

    [Test]
    public void Shrinking_a_large_counterexample_is_stopped() =>
        Assert.That(
            OneClaim.Check("sample 3 P in threads(1, 100000): states(P) < 5", Brief).Verdict,
            Is.AnyOf(Verdict.Refuted, Verdict.Unknown)
        );

    [Test]
    public void A_claim_that_heeds_nothing_is_left_behind_and_the_rest_are_unknown()
    {
        const string Text = """
            claim "before": 1 < 2
            claim "stuck": psi(2, 5, method = search) > 0
            claim "after": 2 < 3
            """;
        using var stop = new CancellationTokenSource();
        var release = new TaskCompletionSource();
        void HangInSearch(string line)
        {
            if (!line.Contains("parts", StringComparison.Ordinal))
                return;
            stop.Cancel();
            release.Task.Wait();
        }

        var effort = new Effort { Cancellation = stop.Token, Progress = HangInSearch };
        Verdict[] verdicts = [.. Suite.Parse(new Source(Text)).Check(effort: effort).Select(result => result.Verdict)];
        release.SetResult();
        Assert.That(verdicts, Is.EqualTo(new[] { Verdict.Proved, Verdict.Unknown, Verdict.Unknown }));
    }

    [TestCase(HardForZ3)]
    [TestCase($"not ({HardForZ3})")]
    public void Z3_out_of_budget_is_no_answer(string claim) =>
        Assert.That(
            OneClaim.Check(claim, BriefForZ3),
            Has.Property("Verdict").EqualTo(Verdict.Unknown).And.Property("Reason").Contains("--claim-timeout")
        );

    [Test]
    public void After_three_time_outs_a_prover_asks_no_more()
    {
        var x = IntTerm.Symbol("x");
        var y = IntTerm.Symbol("y");
        Assumptions context = Assumptions.None.Declare(x).Declare(y).Assume(IntTerm.Of(0).Below(x));
        var prover = new Prover(default) { Budget = TimeSpan.FromMilliseconds(50) };
        foreach (int prime in new[] { 2, 3, 5, 7, 11 })
        {
            var irrational = new Obligation("", context, (x * x).EqualTo(IntTerm.Of(prime) * y * y).Not());
            Assert.That(() => prover.Holds(irrational), Throws.TypeOf<UndecidedException>());
        }

        Assert.That(prover.SolverCalls, Is.EqualTo(3));
    }

    [Test]
    public void A_limit_for_the_claim_takes_the_place_of_the_budget()
    {
        CheckOptions options = new() { DefaultZ3Budget = TimeSpan.Zero, ClaimTimeout = TimeSpan.FromSeconds(0.5) };
        Assert.That(OneClaim.Check(HardForZ3, options).Reason, Is.EqualTo(Effort.Stopped));
    }
}
