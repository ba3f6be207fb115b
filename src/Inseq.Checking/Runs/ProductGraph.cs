namespace Inseq.Checking;

/// <summary>
/// A system and an automaton that reads its run, side by side. The automaton accepts some run that counts exactly when
/// this graph has a fair loop.
/// </summary>
/// <remarks>
/// Once the automaton is in its universal state the system no longer matters, since every state has a fair run. So all
/// those pairs are one state, the <em>sink</em>, whose only arc is a fair loop.
/// </remarks>
internal sealed class ProductGraph : SystemGraph
{
    private readonly BuchiAutomaton automaton;
    private readonly PackedConditions conditions;

    /// <summary>For each arc of the open state, the index of the system's step and the automaton's edge.</summary>
    private readonly List<(int Step, int Target, ulong Marks)> pairs = [];

    /// <summary>Room for one state: the words of the system, and then the state of the automaton.</summary>
    private readonly ulong[] words;

    public ProductGraph(PackedSystem system, BuchiAutomaton automaton, PackedConditions conditions, Meter meter)
        : base(system, system.Width + 1, meter)
    {
        this.automaton = automaton;
        this.conditions = conditions;
        words = new ulong[system.Width + 1];
    }

    public override int MarkCount => automaton.MarkCount;

    public bool HasSink => automaton.Universal is { } universal && Table.Find(Sink(universal)) is not null;

    public int AutomatonState(int state) => (int)Table[state][^1];

    public override bool CanMove(int state, int process) => !IsSink(state) && base.CanMove(state, process);

    public override SystemStep StepAt(int index) => base.StepAt(pairs[index].Step);

    public override Arc ArcAt(int index)
    {
        (int step, int target, ulong marks) = pairs[index];
        if (target == automaton.Universal)
            return new Arc(Opened, base.StepAt(step), ulong.MaxValue, NumberOf(Sink(target)));

        TargetOfStep(step).CopyTo(words);
        words[^1] = (ulong)target;
        return new Arc(Opened, base.StepAt(step), marks, NumberOf(words));
    }

    /// <summary>A shortest run in the graph after which the automaton accepts whatever follows.</summary>
    public SystemPath PathToSink()
    {
        if (IsDoomed(0))
            return new SystemPath([]);
        return PathOf(new Walk(ShortestPath.Find(this, start: 0, isAllowed: _ => true, arc => IsDoomed(arc.Target))));
    }

    protected override int Prepare(int state)
    {
        int steps = base.Prepare(state);
        ReadOnlySpan<BuchiEdge> edges = automaton.Edges[AutomatonState(state)].AsSpan();
        ReadOnlySpan<ulong> source = WordsOf(state);
        ulong letter = 0;

        pairs.Clear();
        for (int step = 0; step < steps; step++)
        {
            if (step == 0 || conditions.ReadsSteps)
                letter = conditions.Letter(source, base.StepAt(step));
            foreach (BuchiEdge edge in edges)
            {
                if (edge.Reads(letter))
                    pairs.Add((step, edge.Target, edge.Marks));
            }
        }
        return pairs.Count;
    }

    private bool IsSink(int state) => AutomatonState(state) == automaton.Universal;

    private ulong[] Sink(int universal)
    {
        Array.Clear(words);
        words[^1] = (ulong)universal;
        return words;
    }

    /// <summary>Whether the state alone sends the automaton to the sink, whatever step and reply come next.</summary>
    private bool IsDoomed(int state)
    {
        if (IsSink(state))
            return true;
        if (!Sinks(state, SystemStep.Idle))
            return false;

        bool AlwaysSinks(int process) =>
            !CanMove(state, process)
            || (Sinks(state, new(process, Reply.True)) && Sinks(state, new(process, Reply.False)));
        return !conditions.ReadsSteps || Enumerable.Range(0, Processes).All(AlwaysSinks);
    }

    private bool Sinks(int state, SystemStep next)
    {
        ulong letter = conditions.Letter(WordsOf(state), next);
        return automaton
            .Edges[AutomatonState(state)]
            .Any(edge => edge.Target == automaton.Universal && edge.Reads(letter));
    }
}
