using Inseq.Checking;
using static Inseq.Checking.CtlFormula;
using static Inseq.Tests.SearchCases;

namespace Inseq.Tests;

internal sealed class CtlSearchTests
{
    [TestCase(1, 30)]
    [TestCase(2, 2500, Category = "Long")]
    public void CTL_agrees_with_iterated_fixed_points_at_every_pace(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        List<bool> verdicts = [];
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 150))
        {
            ThreadSystem system = graph.Plain.System;
            for (int depth = 1; depth <= 4; depth++)
            {
                CtlFormula formula = random.Ctl(system, depth);
                bool expected = new PlainCtl(graph).States(formula)[0];
                verdicts.Add(expected);

                Finding[] findings =
                [
                    CtlSearch.Find(system, formula, NewMeter(), Pace.Usual),
                    .. Paces.Select(pace => CtlSearch.FindByLabels(system, formula, NewMeter(), pace)),
                ];
                Assert.That(findings.Select(finding => finding.Holds), Is.All.EqualTo(expected));
                foreach (Finding finding in findings.Where(finding => finding.Path is not null))
                    SystemTrace.Replay(system, PathOf(finding));
            }
        }
        Assert.That(verdicts.Count(holds => holds), Is.InRange(verdicts.Count / 4, verdicts.Count * 3 / 4));
    }

    [TestCase(3, 30)]
    [TestCase(4, 1500, Category = "Long")]
    public void The_bounds_in_a_part_enclose_the_value_in_every_state(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        int settled = 0;
        int open = 0;
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 150))
        {
            CtlFormula formula = random.Ctl(graph.Plain.System, depth: 3);
            bool[] expected = new PlainCtl(graph).States(formula);
            foreach (int size in new[] { graph.Count / 2, graph.Count + 1 })
            {
                // Both graphs number their states breadth first.
                var part = new SystemGraph(new PackedSystem(graph.Plain.System), NewMeter());
                part.Explore(size);
                var labels = new Labelling(part);
                bool?[] values = [.. Enumerable.Range(0, part.Count).Select(state => labels.ValueAt(formula, state))];

                Assert.That(
                    values.Select((value, state) => value ?? expected[state]),
                    Is.EqualTo(expected[..part.Count])
                );
                settled += values.Count(value => value is not null);
                open += values.Count(value => value is null);
            }
        }
        Assert.That(open, Is.InRange(systems / 2, settled));
    }

    [TestCase(5, 20)]
    [TestCase(6, 2000, Category = "Long")]
    public void A_counterexample_to_a_response_has_a_request_that_is_never_answered(int seed, int systems)
    {
        var random = new RandomSystems(seed);
        int refuted = 0;
        foreach (PlainGraph graph in Graphs(random, systems, mostStates: 150))
        {
            ThreadSystem system = graph.Plain.System;
            Condition request = random.Atom(system);
            Condition answer = random.Atom(system);
            CtlFormula formula = AG(Implies(new Now(request), AF(new Now(answer))));
            LtlFormula alike = LtlFormula.G(
                Implies(new LtlFormula.Now(request), LtlFormula.F(new LtlFormula.Now(answer)))
            );
            foreach (Finding finding in Paces.Select(pace => CtlSearch.Find(system, formula, NewMeter(), pace)))
            {
                Assert.That(finding.Path is null, Is.EqualTo(finding.Holds));
                if (finding.Holds)
                    continue;
                refuted++;
                LtlCounterexample.Checked(SystemTrace.Replay(system, PathOf(finding)), alike);
            }
        }
        Assert.That(refuted / Paces.Length, Is.InRange(systems / 8, systems * 7 / 8));
    }

    private static IEnumerable<TestCaseData> Explained()
    {
        CtlFormula terminated = new Now(new Condition.Terminated());
        return Numbered([
            new(AG(Not(Does("c"))), false, "a b"),
            new(AG(Implies(Does("b"), AX(Does("c")))), false, "a b"),
            new(AG(Implies(Does("b"), AG(Not(terminated)))), false, "a b c"),
            new(AG(Implies(Does("b"), new After(true, terminated))), false, "a b"),
            new(AG(EF(Does("a"))), false, "a"),
            new(AG(AF(Does("a"))), false, "a (b)"),
            new(AF(Does("d")), false, "a (b)"),
            new(EF(new EG(terminated)), true, "a b c (-)"),
            new(new EX(new EX(Does("c"))), true, "a b"),
            new(new EU(Not(terminated), Does("c")), true, "a b"),
            new(And(EF(Does("d")), AG(Not(Does("c")))), false, "a b"),
            new(new EG(AG(Not(Does("c")))), false, "a b"),
            new(Does("b"), false, ""),
            new(EF(Does("a")), true, ""),
            new(AG(Not(Does("d"))), true, null),
            new(AG(EF(terminated)), true, null),
            new(And(Does("a"), AG(EF(terminated))), true, null),
            new(EF(Does("d")), false, null),
        ]);
    }

    [TestCaseSource(nameof(Explained))]
    public void A_trace_goes_on_until_the_reason_is_visible(CtlFormula formula, bool holds, string actions)
    {
        ThreadSystem system = SystemOf("A = a o B; B = (c o S) <| b |> B");
        Finding finding = CtlSearch.Find(system, formula, NewMeter(), Pace.Usual);

        Assert.That(finding.Holds, Is.EqualTo(holds));
        Assert.That(finding.Path is { } path ? Actions(system, path()) : null, Is.EqualTo(actions));
    }
}
