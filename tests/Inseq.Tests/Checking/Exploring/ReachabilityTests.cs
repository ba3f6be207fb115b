using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class ReachabilityTests
{
    /// <summary>
    /// With these, a small system is searched in shared rounds, by one worker alone, and in both ways.
    /// </summary>
    private static readonly SearchSizes[] TinySizes =
    [
        new(OrderedStates: 0, SharedWords: 0, BatchWords: 1),
        new(OrderedStates: 2, SharedWords: int.MaxValue, BatchWords: 100),
        new(OrderedStates: 0, SharedWords: 20, BatchWords: 200),
    ];

    /// <summary>These give keys of 32 bits, with and without bits above them, keys of 64 bits, and two words.</summary>
    private static readonly int[] Paddings = [0, 27, 43, 58];

    [Test]
    public void Counts_verdicts_and_paths_are_those_of_a_plain_search() => CompareWithPlainSearch(seed: 1, cases: 36);

    [Test]
    [Category("Long")]
    public void The_same_holds_of_many_more_systems() => CompareWithPlainSearch(seed: 2, cases: 2000);

    [TestCase(5, 0, 42_993)]
    [TestCase(6, 0, 701_097)]
    [TestCase(6, 20, 701_097, Category = "Long")]
    [TestCase(6, 50, 701_097, Category = "Long")]
    [TestCase(7, 0, 13_049_037, Category = "Long")]
    public void Burns_and_Lamport_exclude_in_all_their_states(int n, int padding, long states)
    {
        var meter = new Meter(new Allowance { Jobs = 2 });
        ThreadSystem system = LargeSystems.Padded(LargeSystems.BurnsLamport(n), padding);
        Assert.That(Reachability.Find(system, LargeSystems.AtLeast(2, "crit"), meter).Holds, Is.False);
        Assert.That(meter.States, Is.EqualTo(states));
    }

    [Test]
    public void A_deep_and_narrow_system_has_its_long_path()
    {
        const int Length = 25_000;
        ThreadSystem system = LargeSystems.Rings(Length, 3);
        var goal = Condition.And(new Condition.Does("last0"), new Condition.Does("last1"));
        var meter = new Meter(new Allowance { Jobs = 2 });
        Assert.That(Reachability.Count(system, meter), Is.EqualTo(3 * Length));
        Assert.That(SearchCases.PathOf(Reachability.Find(system, goal, meter)).Steps, Has.Count.EqualTo(Length + 1));
    }

    [Test]
    public void A_shallow_goal_in_a_huge_system_is_found_early()
    {
        var meter = new Meter(new Allowance { Jobs = 2 });
        var goal = Condition.And(new Condition.Does("eat99"), new Condition.Holds("f98.held"));
        Finding finding = Reachability.Find(LargeSystems.Philosophers(100), goal, meter);
        int[] movers = [.. SearchCases.PathOf(finding).Steps.Select(step => step.Process)];
        Assert.That(string.Join(' ', movers), Is.EqualTo("98 99 99"));
        Assert.That(meter.States, Is.LessThan(1_000_000));
    }

    [TestCase(30)]
    [TestCase(100)]
    public void A_fault_that_needs_a_step_of_every_process_is_found_early(int n)
    {
        var meter = new Meter(new Allowance());
        SearchSizes sizes = SearchSizes.Usual with { OrderedStates = 100, WordsForShortest = 1000 };
        Finding finding = Reachability.Find(LargeSystems.Philosophers(n), new Condition.Deadlock(), meter, sizes);
        SystemPath path = SearchCases.PathOf(finding);
        Assert.That(path.Steps.Select(step => step.Process), Is.EqualTo(Enumerable.Range(0, n)));
        Assert.That(path.Remark, Does.Contain("may not be a shortest"));
    }

    [Test]
    public void A_run_of_the_scout_ends_at_the_goal_and_is_nearly_always_a_shortest_one()
    {
        var random = new RandomSystems(seed: 3);
        List<int> excesses = [];
        foreach (PlainGraph graph in SearchCases.Graphs(random, 300, mostStates: 300))
        {
            ThreadSystem system = graph.Plain.System;
            Condition goal = Condition.And(random.Atom(system), Condition.Not(random.Atom(system)));
            var scout = new Scout(new PackedSystem(system), goal, SearchCases.NewMeter());
            if (scout.Find(mostSteps: 500) is not { } run)
                continue;

            SystemTrace trace = SystemTrace.Replay(system, new SystemPath(scout.Shortened(run)));
            Assert.That(trace.Plain.Holds(goal, trace.States[^1], SystemStep.Idle));
            excesses.Add(trace.Path.Steps.Count - FirstShortestPath(graph, goal).Count);
        }
        Assert.That(excesses, Has.Count.GreaterThan(100));
        Assert.That(excesses.Count(excess => excess == 0), Is.GreaterThan(0.8 * excesses.Count));
    }

    private static void CompareWithPlainSearch(int seed, int cases)
    {
        var random = new RandomSystems(seed);
        int reached = 0;
        foreach ((int round, PlainGraph graph) in SearchCases.Graphs(random, cases, mostStates: 300).Index())
        {
            Condition Atom() => random.Atom(graph.Plain.System);
            Condition goal = Condition.And(Atom(), Condition.Not(Atom()));
            List<SystemStep> path = FirstShortestPath(graph, goal);
            if (path is not null)
                reached++;

            ThreadSystem system = LargeSystems.Padded(graph.Plain.System, Paddings[round % Paddings.Length]);
            foreach (SearchSizes sizes in new[] { SearchSizes.Usual, TinySizes[round % TinySizes.Length] })
            {
                var meter = new Meter(new Allowance { Jobs = 1 + round % 5 });
                Assert.That(Reachability.Count(system, meter, sizes), Is.EqualTo(graph.Count), $"case {round}");
                Finding finding = Reachability.Find(system, goal, meter, sizes);
                Assert.That(finding.Holds, Is.EqualTo(path is not null), $"case {round}");
                Assert.That(finding.Path?.Invoke().Steps, Is.EqualTo(path), $"case {round}");
            }
        }
        Assert.That(reached, Is.InRange(cases / 5, cases * 4 / 5));
    }

    private static List<SystemStep> FirstShortestPath(PlainGraph graph, Condition goal)
    {
        var paths = new Dictionary<int, List<SystemStep>> { [0] = [] };
        for (int state = 0; state < graph.Count; state++)
        {
            if (graph.Holds(goal, state))
                return paths[state];
            foreach ((SystemStep step, int target) in graph.Edges[state])
                paths.TryAdd(target, [.. paths[state], step]);
        }
        return null;
    }
}
