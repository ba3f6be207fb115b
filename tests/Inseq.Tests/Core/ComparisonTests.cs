using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class ComparisonTests
{
    [Test]
    public void A_separating_run_is_as_short_as_the_first_differing_approximation()
    {
        Arbitrary.Thread(6, "a").Two().CheckPairs(AgreesWithApproximations, runs: 1000);

        static void AgreesWithApproximations(RegularThread p, RegularThread q)
        {
            int? depth = FirstDifferingDepth(p, q);
            var comparison = Comparison.Of(p, q);
            Assert.That(comparison.AreEqual, Is.EqualTo(depth is null));
            Assert.That(comparison.CrossChecked);

            // π_n cuts to D, so it shows a difference one step after the run ends.
            Assert.That(comparison.SeparatingRun?.Count, Is.EqualTo(depth - 1));
        }
    }

    [TestCase(5_000, true)]
    [TestCase(7_000, false)]
    public void The_cross_check_says_whether_it_ran(int states, bool ran)
    {
        RegularThread p = RegularThread.Parse($"P = a^{states} o S");
        RegularThread q = RegularThread.Parse($"Q = a^{states} o D");
        Assert.That(Comparison.Of(p, q).CrossChecked, Is.EqualTo(ran));
    }

    [Test]
    public void The_order_is_that_of_the_definition()
    {
        Arbitrary.Thread(3, "a").Two().CheckPairs(AgreesWithDefinition, runs: 1000);

        static void AgreesWithDefinition(RegularThread p, RegularThread q) =>
            Assert.That(p.IsBelow(q), Is.EqualTo(IsBelowUpTo(depth: 10, p, 0, q, 0)));
    }

    /// <summary>Deep enough for two threads of six states each.</summary>
    private static int? FirstDifferingDepth(RegularThread p, RegularThread q)
    {
        for (int n = 1; n <= 13; n++)
        {
            if (!p.Pi(n).Equals(q.Pi(n)))
                return n;
        }
        return null;
    }

    private static bool IsBelowUpTo(int depth, RegularThread p, int inP, RegularThread q, int inQ)
    {
        if (depth == 0 || p.IsDeadlock(inP))
            return true;
        if (!p.StartsLike(inP, q, inQ))
            return false;
        return p.OutEdges(inP).All(edge => IsBelowUpTo(depth - 1, p, edge.Target, q, q.Next(inQ, edge.Reply)));
    }
}
