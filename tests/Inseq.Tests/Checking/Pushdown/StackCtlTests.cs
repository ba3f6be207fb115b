using Inseq.Checking;
using static Inseq.Checking.CtlFormula;
using static Inseq.Tests.StackCases;

namespace Inseq.Tests;

/// <summary>CTL, reachability and counting with a stack, against bounded unrolling.</summary>
internal sealed class StackCtlTests
{
    [TestCase(60)]
    [TestCase(2000, Category = "Long")]
    public void Verdicts_agree_with_an_unrolling_wherever_it_has_one(int cases)
    {
        List<bool> withBorder = [];
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            var unrolling = new Unrolling(system, mostStates: 100);
            for (int i = 0; i < 3; i++)
            {
                CtlFormula formula = random.Ctl(system, depth: 3);
                CheckOutcome.Decided outcome = Decide(system, formula);
                outcome.Explain?.Invoke();

                // Inside another operator, the formula is decided by notes on the stack and not by a search.
                Finding byNotes = ByNotes(system, new EU(Not(True), formula));
                Assert.That(byNotes.Holds, Is.EqualTo(outcome.Holds), name);
                if (unrolling.Verdict(formula) is not { } expected)
                    continue;
                Assert.That(outcome.Holds, Is.EqualTo(expected), $"{name}: {formula}");
                if (!unrolling.IsComplete)
                    withBorder.Add(expected);
            }
        }
        Assert.That(withBorder.Count(holds => holds), Is.GreaterThan(cases / 10));
        Assert.That(withBorder.Count(holds => !holds), Is.GreaterThan(cases / 10));
    }

    [TestCase(60)]
    [TestCase(2000, Category = "Long")]
    public void Counts_and_shortest_traces_agree_with_an_unrolling(int cases)
    {
        int endless = 0;
        int reached = 0;
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            var unrolling = new Unrolling(system, mostStates: 200);
            StateCount count = SystemChecker.Count(system, new Allowance());
            if (count is StateCount.Exactly exactly)
            {
                var all = new Unrolling(system, (int)exactly.States + 1);
                Assert.That(all.IsComplete && all.Count == exactly.States, name);
            }
            else
            {
                Assert.That(count is StateCount.Endless && !unrolling.IsComplete, name);
                endless++;
            }

            Condition goal = Condition.And(random.Atom(system), Condition.Not(random.Atom(system)));
            int? length = Decide(system, AG(Not(new Now(goal)))).Explain?.Invoke().Path.Steps.Count;
            if (unrolling.DistanceTo(goal) is { } distance)
            {
                Assert.That(length, Is.EqualTo(distance), name);
                reached++;
            }
            else
                Assert.That(length is null || length > unrolling.Depth, name);
        }
        Assert.That(endless, Is.InRange(cases / 10, cases * 7 / 10));
        Assert.That(reached, Is.InRange(cases / 10, cases * 7 / 10));
    }

    [TestCase(40)]
    [TestCase(1000, Category = "Long")]
    public void A_witness_stays_within_its_operands_and_goes_on_through_nested_operators(int cases)
    {
        int loops = 0;
        foreach ((ThreadSystem system, RandomSystems random, string name) in Seeded(cases))
        {
            CtlFormula meanwhile = random.Ctl(system, depth: 1);
            CtlFormula forever = Not(random.Ctl(system, depth: 2));
            CheckOutcome.Decided outcome = Decide(system, new EU(meanwhile, new EX(new EG(forever))));
            if (!outcome.Holds)
                continue;

            SystemTrace trace = outcome.Explain();
            var unrolling = new Unrolling(system, mostStates: 40);
            List<SystemState> states = unrolling.Along(trace.Path);
            int stay = states.FindLastIndex(state => unrolling.Verdict(forever, state) == false) + 1;
            Assert.That(trace.Path.LoopStart, Is.GreaterThanOrEqualTo(Math.Max(stay, 1)), name);
            Assert.That(states.Take(stay - 1).All(state => unrolling.Verdict(meanwhile, state) != false), name);
            loops++;
        }
        Assert.That(loops, Is.GreaterThan(cases / 10));
    }

    [TestCase(60)]
    [TestCase(4000, Category = "Long")]
    public void A_hidden_stack_agrees_with_the_approximations_of_the_use_operator(int cases)
    {
        const int Depth = 6;
        List<bool> verdicts = [];
        for (int seed = 0; seed < cases; seed++)
        {
            StackComposition user = new RandomSystems(seed).ThreadWithStack(mostStates: 10);
            ThreadSystem system = ThreadSystem.Of(user);
            if (!StackChecker.WithoutIdleStacks(system).Stacks.Any() || Approximation(user, Depth + 1) is not { } cut)
                continue;

            var checker = new ModelChecker(cut);
            CtlFormula near = Modal(new Random(seed), Depth);
            verdicts.Add(checker.HoldsAtRoot(near));
            Assert.That(Decide(system, near).Holds, Is.EqualTo(verdicts[^1]), $"seed {seed}");

            CtlFormula ends = EF(new Now(new Condition.Terminated()));
            int? length = Decide(system, ends).Explain?.Invoke().Path.Steps.Count;
            if (checker.HoldsAtRoot(ends))
                Assert.That(length, Is.EqualTo(Explanation.Of(checker, ends).Steps.Count), $"seed {seed}");
            else
                Assert.That(length is null or > Depth, $"seed {seed}");
        }
        Assert.That(verdicts.Count(holds => holds), Is.GreaterThan(cases / 10));
        Assert.That(verdicts.Count(holds => !holds), Is.GreaterThan(cases / 10));
    }

    private static Finding ByNotes(ThreadSystem system, CtlFormula formula)
    {
        var meter = new Meter(new Allowance());
        return StackCtl.Check(new StackRules(system, system.Stacks.Single(), meter), formula, meter);
    }

    /// <summary>Null if the thread pushes forever, which an approximation can only give up on.</summary>
    private static RegularThread Approximation(StackComposition user, int depth)
    {
        try
        {
            return user.Pi(depth, budget: 500);
        }
        catch (UndecidedException)
        {
            return null;
        }
    }

    /// <summary>A formula that looks no more than so many steps ahead.</summary>
    private static CtlFormula Modal(Random random, int depth)
    {
        Condition[] atoms = [new Condition.Does("a"), new Condition.Does("b"), new Condition.Deadlock()];
        if (depth == 0)
            return new Now(atoms[random.Next(atoms.Length)]);
        return random.Next(5) switch
        {
            0 => new EX(Modal(random, depth - 1)),
            1 => AX(Modal(random, depth - 1)),
            2 => Or(Modal(random, depth / 2), Not(Modal(random, depth - 1))),
            _ => new After(random.Next(2) == 0, Modal(random, depth - 1)),
        };
    }
}
