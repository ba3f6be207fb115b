namespace Inseq.Checking;

/// <summary>
/// Decides LTL on a system without a stack, by a search for a run that the negation's automaton accepts.
/// </summary>
/// <remarks>
/// <para>
/// If the automaton accepts only by its universal state, the formula is a safety property, and one breadth-first search
/// decides it. Otherwise one depth-first search looks for a fair loop. That search can get lost in a huge system, so
/// it takes turns with searches of ever larger parts around the initial state; see <see cref="Pace"/>.
/// </para>
/// <para>Invariant: a fair loop in a part is one in the whole. Only the whole can show that there is none.</para>
/// <para>Cost: linear in the arcs of the product. Once it is large, the parts add a small fraction.</para>
/// </remarks>
internal sealed class LtlSearch
{
    /// <summary>A search for a better counterexample may always have so many states.</summary>
    private const int LeastForTrace = 1 << 14;

    private static readonly Finding NoRun = new(Holds: true, Path: null);

    private readonly PackedSystem system;
    private readonly BuchiAutomaton automaton;
    private readonly PackedConditions conditions;
    private readonly Meter meter;

    private LtlSearch(ThreadSystem system, BuchiAutomaton automaton, Meter meter)
    {
        this.system = new PackedSystem(system);
        this.automaton = automaton;
        this.meter = meter;
        conditions = new PackedConditions(this.system, automaton.Conditions);
    }

    public static Finding Find(ThreadSystem system, LtlFormula formula, Meter meter, Pace pace)
    {
        LtlFormula negation = LtlFormula.Not(formula);
        if (SimpleForms.GoalOf(negation) is { } goal)
        {
            Finding reached = Reachability.Find(system, goal, meter);
            return reached with { Holds = !reached.Holds };
        }

        BuchiAutomaton automaton = LtlTranslation.Of(negation, meter.Cancellation);
        bool[] looping = new AutomatonGraph(automaton, meter).LoopingStates();
        var search = new LtlSearch(system, automaton, meter);
        if (looping.Contains(true))
            return search.FindLoop(looping, pace);
        return search.FindSink();
    }

    private ProductGraph NewGraph() => new(system, automaton, conditions, meter);

    private Finding FindSink()
    {
        if (automaton.Universal is null)
            return NoRun;
        ProductGraph graph = ExploredToSink(long.MaxValue);
        if (!graph.HasSink)
            return NoRun;
        return new Finding(Holds: false, graph.PathToSink);
    }

    private ProductGraph ExploredToSink(long mostStates)
    {
        ProductGraph graph = NewGraph();
        graph.Explore(mostStates, isEnough: () => graph.HasSink);
        return graph;
    }

    private Finding FindLoop(bool[] looping, Pace pace)
    {
        ProductGraph? whole = null;
        ComponentSearch? search = null;
        for (Round round = pace.First; ; round = pace.After(round))
        {
            ProductGraph part = NewGraph();
            part.Explore(round.Part);
            if (!part.IsWhole)
                new LoopProbe(part, state => looping[part.AutomatonState(state)], round.Part).Extend();

            var inPart = new ComponentSearch(part, Aim.FirstLoop);
            inPart.Settle(0);
            if (inPart.Succeeds(0))
                return Refuted(part);
            if (part.IsWhole)
                return NoRun;
            if (round.Whole == 0)
                continue;

            whole ??= NewGraph();
            whole.IsGrowing = true;
            search ??= new ComponentSearch(whole, Aim.FirstLoop);
            if (search.TrySettle(0, round.Whole))
                return search.Succeeds(0) ? Refuted(whole) : NoRun;
        }
    }

    private Finding Refuted(ProductGraph graph)
    {
        graph.IsGrowing = false;
        long room = Math.Max(LeastForTrace, 2L * graph.Count);
        return new Finding(Holds: false, () => Counterexample(graph, room));
    }

    /// <summary>The states near the initial one may have a finite counterexample, or a shorter way to a loop.</summary>
    private SystemPath Counterexample(ProductGraph graph, long room)
    {
        if (!graph.IsWhole)
        {
            ProductGraph near = ExploredToSink(room);
            if (near.HasSink)
                return near.PathToSink();
            graph.AddStatesOf(near);
        }
        if (graph.HasSink)
            return graph.PathToSink();

        var components = new ComponentSearch(graph, Aim.AllLoops);
        components.Settle(0);
        return graph.PathOf(FairLasso.From(graph, components, start: 0));
    }
}
