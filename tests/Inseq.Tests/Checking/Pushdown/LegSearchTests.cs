using Inseq.Checking;
using static Inseq.Tests.StackCases;

namespace Inseq.Tests;

/// <summary>The searches for a run through a pushdown system, against each other and the head graph.</summary>
internal sealed class LegSearchTests
{
    [TestCase(24)]
    [TestCase(400, Category = "Long")]
    public void Each_method_replays_and_the_exact_ones_are_equally_short(int cases)
    {
        int compared = 0;
        foreach ((ThreadSystem system, _, string name) in Seeded(cases))
        {
            var meter = new Meter(new Allowance());
            var rules = new StackRules(system, system.Stacks.Single(), meter);
            var start = new StackConfiguration(rules.Start, []);
            Head goal = new HeadGraph(rules, meter).Completed().Heads.Last(rules.IsVisible);
            StackLeg Find(LegMethod method) =>
                new LegSearch(rules, start, method, meter).Find(head => head == goal, mostOffers: 20_000);

            StackLeg[] legs = Array.ConvertAll(Enum.GetValues<LegMethod>(), Find);
            if (legs is not [{ } summarised, { } plain, { } greedy])
                continue;
            Assert.That(summarised.Steps, Has.Count.EqualTo(plain.Steps.Count), name);
            Assert.That(greedy.Steps, Has.Count.AtLeast(plain.Steps.Count), name);
            foreach (StackLeg leg in legs)
                Assert.That(EndOf(leg, rules, meter), Is.EqualTo(Symbols(leg.End)), name);
            compared++;
        }
        Assert.That(compared, Is.GreaterThan(cases / 2));
    }

    /// <summary>Takes the steps one by one.</summary>
    private static int[] EndOf(StackLeg leg, StackRules rules, Meter meter)
    {
        var run = new StackRun(rules, meter);
        StackConfiguration end = run.HiddenLeg(run.End).End;
        foreach (SystemStep step in leg.Steps)
            end = run.HiddenLeg(end.After(rules.Moves(end.Head).Single(move => move.Step == step))).End;
        return Symbols(end);
    }

    private static int[] Symbols(StackConfiguration end) => [end.Head.Control, end.Head.Top, .. end.Below];
}
