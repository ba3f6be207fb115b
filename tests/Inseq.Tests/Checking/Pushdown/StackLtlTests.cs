using Inseq.Checking;
using static Inseq.Checking.LtlFormula;
using static Inseq.Tests.StackCases;

namespace Inseq.Tests;

/// <summary>LTL with a stack, against enumerated runs and against CTL.</summary>
internal sealed class StackLtlTests
{
    /// <summary>Explaining replays a counterexample, and evaluates the formula on it.</summary>
    [TestCase(60)]
    [TestCase(2000, Category = "Long")]
    public void A_formula_that_holds_is_true_of_every_short_lasso_and_one_that_fails_has_a_counterexample(int cases)
    {
        int holding = 0;
        int rising = 0;
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            var plain = new PlainSystem(system);
            List<Lasso> lassos = [.. ShortRuns(plain).SelectMany(run => LassosOf(plain, run))];
            for (int i = 0; i < 4; i++)
            {
                LtlFormula formula = random.Ltl(system, depth: 3);
                CheckOutcome.Decided outcome = Decide(system, formula);
                if (outcome.Holds)
                {
                    Assert.That(lassos.All(lasso => Holds(plain, formula, lasso)), $"{name}: {formula}");
                    holding++;
                    continue;
                }

                SystemTrace trace = outcome.Explain();
                if (trace.Path.LoopStart is { } start && trace.States[start] != trace.States[^1])
                {
                    RequireMoreRounds(system, trace.Path, start);
                    rising++;
                }
            }
        }
        Assert.That(holding, Is.InRange(cases / 2, cases * 3));
        Assert.That(rising, Is.GreaterThan(cases / 30));
    }

    [TestCase(30)]
    [TestCase(1000, Category = "Long")]
    public void LTL_and_CTL_agree_where_they_say_the_same(int cases)
    {
        List<bool> verdicts = [];
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            foreach ((CtlFormula ctl, LtlFormula ltl) in Twins(random.Atom(system), random.Atom(system)))
            {
                verdicts.Add(Decide(system, ltl).Holds);
                Assert.That(Decide(system, ctl).Holds, Is.EqualTo(verdicts[^1]), $"{name}: {ltl}");
            }
        }
        Assert.That(verdicts.Count(holds => holds), Is.InRange(verdicts.Count / 5, verdicts.Count * 4 / 5));
    }

    [TestCase(60)]
    [TestCase(1000, Category = "Long")]
    public void A_counterexample_to_safety_is_finite_and_a_shortest_one(int cases)
    {
        int failing = 0;
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            var bad = new Condition.Does(system.Actions.Last());
            Condition goal = Condition.And(bad, Condition.Not(random.Atom(system)));
            SystemPath path = Decide(system, G(Not(new Now(goal)))).Explain?.Invoke().Path;
            if (new Unrolling(system, mostStates: 100).DistanceTo(goal) is not { } distance)
                continue;
            Assert.That(path.LoopStart, Is.Null, name);
            Assert.That(path.Steps, Has.Count.EqualTo(distance), name);
            failing++;
        }
        Assert.That(failing, Is.GreaterThan(cases / 10));
    }

    private static (CtlFormula, LtlFormula)[] Twins(Condition first, Condition second)
    {
        var p = new Now(first);
        var q = new Now(second);
        CtlFormula stateP = new CtlFormula.Now(first);
        CtlFormula stateQ = new CtlFormula.Now(second);
        CtlFormula Whenever(CtlFormula then) => CtlFormula.AG(CtlFormula.Or(CtlFormula.Not(stateP), then));
        return
        [
            (CtlFormula.AG(CtlFormula.AF(stateP)), G(F(p))),
            (CtlFormula.AG(CtlFormula.AF(CtlFormula.Not(stateP))), G(F(Not(p)))),
            (Whenever(CtlFormula.AF(stateQ)), G(Or(Not(p), F(q)))),
            (Whenever(CtlFormula.AX(CtlFormula.AX(stateQ))), G(Or(Not(p), new Next(new Next(q))))),
            (Whenever(CtlFormula.AU(stateP, stateQ)), G(Or(Not(p), new Until(p, q)))),
            (Whenever(CtlFormula.AX(CtlFormula.AG(CtlFormula.AF(stateQ)))), G(Or(Not(p), new Next(G(F(q)))))),
        ];
    }

    /// <summary>A loop that raises the stack can be taken again, and passes the same states of the processes.</summary>
    private static void RequireMoreRounds(ThreadSystem system, SystemPath path, int start)
    {
        SystemStep[] loop = [.. path.Steps.Skip(start)];
        SystemTrace longer = SystemTrace.Replay(system, new SystemPath([.. path.Steps, .. loop, .. loop, .. loop]));
        for (int i = path.Steps.Count; i < longer.States.Count; i++)
            Assert.That(longer.States[i].Processes, Is.EqualTo(longer.States[i - loop.Length].Processes));
    }

    /// <summary>The first runs by length.</summary>
    private static List<Lasso> ShortRuns(PlainSystem plain)
    {
        List<Lasso> runs = [new([plain.Initial], [], Start: 0)];
        for (int i = 0; runs.Count < 150 && runs[i].Steps.Length < 14; i++)
        {
            Lasso run = runs[i];
            foreach (SystemStep step in plain.Steps(run.States[^1]))
                runs.Add(new([.. run.States, plain.After(run.States[^1], step)], [.. run.Steps, step], Start: 0));
        }
        return runs;
    }

    private static IEnumerable<Lasso> LassosOf(PlainSystem plain, Lasso run) =>
        Enumerable
            .Range(0, run.Steps.Length)
            .Where(start => LoopClosure.Repeats(plain, run.States, run.Steps, start))
            .Select(start => run with { Start = start })
            .Where(lasso => !plain.System.IsFair || IsFair(plain, lasso));

    private static bool IsFair(PlainSystem plain, Lasso lasso)
    {
        bool IsServed(int process) =>
            lasso
                .Steps.Index()
                .Skip(lasso.Start)
                .Any(step => step.Item.Process == process || !plain.CanMove(lasso.States[step.Index], process));
        return Enumerable.Range(0, plain.System.Processes.Length).All(IsServed);
    }

    private static bool Holds(PlainSystem plain, LtlFormula formula, Lasso lasso) =>
        LassoEvaluation.Holds(formula, lasso.Steps.Length, lasso.Start, (atom, position) =>
            plain.Holds(atom, lasso.States[position], lasso.Steps[position])
        );

    private sealed record Lasso(SystemState[] States, SystemStep[] Steps, int Start);
}
