using Inseq.Claims;
using Inseq.Search;

namespace Inseq.Tests;

/// <summary>On several cores, a claim has the very result that it has on one.</summary>
internal sealed class CoresTests
{
    /// <summary>Helpers start as early as they can, so that short loops have them too.</summary>
    private static readonly CheckOptions Eager = new() { TimeAlone = TimeSpan.Zero };

    private static readonly string[] Claims =
    [
        "forall X in codes(1, 4): ltr(X) == ltr(h(X))",
        "forall X in programs(1, 5): states(X) < 5 or max_jump(X) < 3",
        "forall X in codes(1, 3), j in 1..length(X): at(X, j) != a o a o S or j < 3",
        "forall P in threads(2, 3): shortest(P) < 7",
        "exists n in 1..20000: n * n > 100000000",
        "not (exists n in 1..5000: forall m in 1..mod(n, 3) + 1: m > 3)",
        "forall n in 1..5000: n != 4000 or psi_br(1, 9) > 15",
        "forall n in 1..5000: n < 4000 or 1 / (n - 4500) < 2",
        "forall n in 1..5000: n != 4000 and 1 / (n - 4001) < 2",
        "forall n in 1..5000: forall m in 4990..n: m > 0",
        "forall n in 1..5000: forall m in 6000..n: m > 0",
        "forall n in 1..5000, m in 4990..n, k in [count i in 1..7: true]: k == 7",
        "let late = count i in 1..9: true  forall n in 1..5000: n < 3000 or late == 9",
        "let f(late) = forall n in 1..5000: n < 3000 or late == 9  f(count i in 1..9: true)",
        "forall n in 1..3000: mod(n, 1000) != 0 or (forall m in integers: m + n > m)",
        "forall n in 1..3000: n < 2900 or (sample 5 m in 1..n: m > 0)",
        "forall n in 1..5000: n > 9000 implies n < 0",
        "forall n in 1..5000: n == 4000 implies n > 0",
        "forall X in codes(2, 3): X |= AG not does(bb)",
        "forall n in 1..2000: tests(code { +/b${n / 1500}; ! }, b1) < 2 and tests(code { /b${n / 700} }, c) == 0",
        "(max X in codes(1, 4): states(X)) < 5",
        "(tally X in codes(1, 3) where is_program(X): states(X)) == [[0, 0]]",
        "[n for n in 1..9000 where mod(n, 997) == 0] == [0]",
        "(count n in 1..5000: n != 4000 or psi_br(1, 9) > 15) == 5000",
        "(distinct P in threads(2, 3): pi(2, P)) == 0",
        "(sum n in 1..300: count m in 1..n: true) == 0",
        "forall n in 1..3000, k in (if n == 2000 then integers else 1..2): k < 100",
    ];

    [Test]
    public void The_result_does_not_depend_on_the_cores([ValueSource(nameof(Claims))] string claim)
    {
        string onOne = ResultOf(claim, jobs: 1);
        Assert.That(ResultOf(claim, jobs: 2), Is.EqualTo(onOne));
        Assert.That(ResultOf(claim, jobs: 5), Is.EqualTo(onOne));
    }

    /// <summary>Only the claim's own thread shows progress, and a search that a helper runs shows none.</summary>
    [TestCase(1, true)]
    [TestCase(2, false)]
    public void Helpers_do_take_over(int jobs, bool ownerRunsLastCase)
    {
        const string Claim = "forall n in 1..100: n < 100 or shortest(hard_thread(2, 30)) > 0";
        var lines = new List<string>();
        _ = Suite.Parse(new Source(Claim)).Check(Eager, new Effort { Jobs = jobs, Progress = lines.Add }).Single();
        Assert.That(
            lines.Exists(line => line.EndsWith("instructions", StringComparison.Ordinal)),
            Is.EqualTo(ownerRunsLastCase)
        );
    }

    [Test]
    public void A_long_claim_says_how_far_it_has_come()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        string progress = null;
        void Show(string line)
        {
            if (!line.Contains('%'))
                return;
            progress = line;
            stop.Cancel();
        }

        var effort = new Effort { Cancellation = stop.Token, Progress = Show };
        _ = Suite.Parse(new Source("forall n in 1..10^12: n > 0")).Check(effort: effort).Single();
        Assert.That(progress, Does.Match(@"^[\d,]+ of 1,000,000,000,000 \(0%\), \d+ s: n in 1\.\.10\^12$"));
    }

    [Test]
    public void Code_from_an_index_on_is_the_rest_of_the_code([Values] bool programsOnly)
    {
        var domain = new CodeDomain(actions: 1, maxLength: 3, maxJump: 1, programsOnly);
        string[] all = [.. domain.Members(default).Select(ValueText.Of)];
        Assert.That((int)domain.Size, Is.EqualTo(all.Length));
        for (int index = 0; index < all.Length; index += 7)
            Assert.That(domain.MembersFrom(index).Select(ValueText.Of), Is.EqualTo(all[index..]));
    }

    private static string ResultOf(string claim, int jobs)
    {
        try
        {
            ClaimResult result = Suite.Parse(new Source(claim)).Check(Eager, new Effort { Jobs = jobs }).Single();
            IEnumerable<string> exhibits = result.Exhibits.SelectMany(exhibit =>
                exhibit.Lines.Prepend(exhibit.Caption)
            );
            object[] parts = [result.Verdict, result.Scope, result.Reason, result.Obligations.Count];
            return string.Join(
                '\n',
                [.. parts, .. result.Case.Cast<object>(), .. result.RestsOn, .. result.Warnings, .. exhibits]
            );
        }
        catch (InputException error)
        {
            return error.Message;
        }
    }
}
