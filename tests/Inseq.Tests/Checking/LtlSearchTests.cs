using Inseq.Checking;
using static Inseq.Checking.LtlFormula;
using static Inseq.Tests.SearchCases;

namespace Inseq.Tests;

internal sealed class LtlSearchTests
{
    [TestCase(1, 25)]
    [TestCase(2, 1500, Category = "Long")]
    public void LTL_agrees_with_plain_evaluation_on_enumerated_lassos(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        int proved = 0;
        int refutedByBoth = 0;
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 40))
        {
            ThreadSystem system = graph.Plain.System;
            var runs = new PlainRuns(graph, mostPaths: 300);
            for (int depth = 1; depth <= 4; depth++)
            {
                LtlFormula formula = random.Ltl(system, depth);
                bool holds = DecideAtEveryPace(system, formula);
                bool isRefuted = runs.SomeLassoRefutes(formula);

                Assert.That(holds && isRefuted, Is.False);
                proved += holds ? 1 : 0;
                refutedByBoth += isRefuted ? 1 : 0;
            }
        }
        Assert.That(Math.Min(proved, refutedByBoth), Is.GreaterThan(systems));
    }

    [TestCase(3, 30)]
    [TestCase(4, 1500, Category = "Long")]
    public void LTL_agrees_with_plain_CTL_where_both_can_say_the_same(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        List<bool> verdicts = [];
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 200))
        {
            ThreadSystem system = graph.Plain.System;
            foreach ((LtlFormula ltl, CtlFormula ctl) in CommonForms(random.Atom(system), random.Atom(system)))
            {
                verdicts.Add(DecideAtEveryPace(system, ltl));
                Assert.That(verdicts[^1], Is.EqualTo(new PlainCtl(graph).States(ctl)[0]));
            }
        }
        Assert.That(verdicts.Count(holds => holds), Is.InRange(verdicts.Count / 4, verdicts.Count * 3 / 4));
    }

    [TestCase(5, 20)]
    [TestCase(6, 1000, Category = "Long")]
    public void A_safety_property_fails_by_a_shortest_finite_trace(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        int longOnes = 0;
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 100))
        {
            ThreadSystem system = graph.Plain.System;
            var runs = new PlainRuns(graph, mostPaths: 300);
            foreach (LtlFormula formula in SafetyForms(random, system))
            {
                Finding finding = LtlSearch.Find(system, formula, NewMeter(), Pace.Usual);
                int? shortest = runs.ShortestRefutation(formula);
                if (finding.Holds)
                {
                    Assert.That(shortest, Is.Null);
                    continue;
                }

                SystemPath path = PathOf(finding);
                LtlCounterexample.Checked(SystemTrace.Replay(system, path), formula);
                Assert.That(path.LoopStart, Is.Null);
                Assert.That(path.Steps, Has.Count.AtMost(shortest ?? int.MaxValue));
                longOnes += shortest > 1 ? 1 : 0;
            }
        }
        Assert.That(longOnes, Is.GreaterThan(systems / 4));
    }

    private static IEnumerable<TestCaseData> Explained()
    {
        LtlFormula terminated = new Now(new Condition.Terminated());
        return Numbered([
            new(G(Not(DoesNow("c"))), false, "a b"),
            new(W(Not(DoesNow("c")), DoesNow("d")), false, "a b"),
            new(G(Not(new Now(new Condition.Replies("c", true)))), false, "a b c"),
            new(And(G(F(DoesNow("a"))), G(Not(DoesNow("c")))), false, "a b"),
            new(Not(True), false, ""),
            new(F(terminated), false, "(x)"),
            new(F(terminated), true, "a (b x)"),
            new(G(F(DoesNow("b"))), true, "a b c (x)"),
        ]);
    }

    [TestCaseSource(nameof(Explained))]
    public void A_counterexample_is_short(LtlFormula formula, bool isFair, string actions)
    {
        ThreadSystem system = SystemOf("A = a o B; B = (c o S) <| b |> B", "X = x o X") with { IsFair = isFair };
        Finding finding = LtlSearch.Find(system, formula, NewMeter(), Pace.Usual);
        Assert.That(Actions(system, PathOf(finding)), Is.EqualTo(actions));
    }

    [Test]
    public void A_run_that_stops_is_a_loop_of_one_idle_step()
    {
        ThreadSystem system = Fair(SystemOf("A = a o S", "B = b o D"));
        Finding finding = LtlSearch.Find(system, G(F(new Next(DoesNow("a")))), NewMeter(), Pace.Usual);
        Assert.That(Actions(system, PathOf(finding)), Is.EqualTo("a b (-)"));
    }

    [Test]
    public void Time_that_runs_out_during_the_search_for_a_trace_is_no_internal_error()
    {
        using var time = new CancellationTokenSource();
        var meter = new Meter(new Allowance { Cancellation = time.Token });
        RegularThread line = Unfolding.From(0, at => at < 3000 ? Move<int>.Act(at + 1, "a", at + 1) : Move<int>.S);
        Finding finding = LtlSearch.Find(ThreadSystem.Of(line), G(new Next(DoesNow("a"))), meter, Pace.Usual);

        time.Cancel();
        Assert.That(() => PathOf(finding), Throws.InstanceOf<OperationCanceledException>());
    }

    /// <summary>Every counterexample is replayed, and evaluated without an automaton.</summary>
    private static bool DecideAtEveryPace(ThreadSystem system, LtlFormula formula)
    {
        Finding[] findings = [.. Paces.Select(pace => LtlSearch.Find(system, formula, NewMeter(), pace))];
        Assert.That(findings.Select(finding => finding.Holds), Is.All.EqualTo(findings[0].Holds));
        foreach (Finding finding in findings.Where(finding => !finding.Holds))
            LtlCounterexample.Checked(SystemTrace.Replay(system, PathOf(finding)), formula);
        return findings[0].Holds;
    }

    private static (LtlFormula Ltl, CtlFormula Ctl)[] CommonForms(Condition first, Condition second)
    {
        LtlFormula p = new Now(Condition.Not(first));
        LtlFormula q = new Now(second);
        CtlFormula stateP = new CtlFormula.Now(Condition.Not(first));
        CtlFormula stateQ = new CtlFormula.Now(second);
        return
        [
            (G(F(p)), CtlFormula.AG(CtlFormula.AF(stateP))),
            (new Until(p, q), CtlFormula.AU(stateP, stateQ)),
            (G(Implies(q, F(p))), CtlFormula.AG(Implies(stateQ, CtlFormula.AF(stateP)))),
            (G(Implies(q, new Next(p))), CtlFormula.AG(Implies(stateQ, CtlFormula.AX(stateP)))),
            (And(F(q), G(p)), CtlFormula.And(CtlFormula.AF(stateQ), CtlFormula.AG(stateP))),
        ];
    }

    private static LtlFormula[] SafetyForms(RandomSystems random, ThreadSystem system)
    {
        LtlFormula p = random.Ltl(system, depth: 0);
        LtlFormula q = random.Ltl(system, depth: 0);
        LtlFormula r = Not(random.Ltl(system, depth: 0));
        return
        [
            G(r),
            G(Implies(p, new Next(r))),
            G(Implies(p, G(r))),
            W(r, q),
            G(Implies(p, W(r, q))),
            Or(G(r), G(Not(p))),
        ];
    }
}
