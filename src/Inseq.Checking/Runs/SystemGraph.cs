namespace Inseq.Checking;

/// <summary>The states of a system that have been met so far. It starts with the initial one.</summary>
internal class SystemGraph : StateGraph
{
    private readonly SystemStep[] steps;
    private readonly ulong[] targets;

    /// <summary>The states before this one have all their successors in the graph.</summary>
    private int explored;

    public SystemGraph(PackedSystem system, Meter meter)
        : this(system, system.Width, meter) { }

    /// <summary>For states that hold more than the system's own bits, which come first.</summary>
    protected SystemGraph(PackedSystem system, int width, Meter meter)
        : base(meter)
    {
        System = system;
        steps = new SystemStep[system.MostSteps];
        targets = new ulong[system.MostSteps * system.Width];
        Table = new StateTable(width, meter);
        Table.Add(new ulong[width]);
    }

    public PackedSystem System { get; }

    public int Processes => System.System.Processes.Length;

    /// <summary>While this is set, the target of an arc is added as the arc is asked for.</summary>
    public bool IsGrowing { get; set; }

    public sealed override int Count => Table.Count;

    public sealed override bool IsWhole => explored == Count;

    public sealed override int FairProcesses => System.System.IsFair ? Processes : 0;

    protected StateTable Table { get; }

    protected int Opened { get; set; }

    /// <summary>Adds states breadth first, until there are so many or no more, or until it is told to stop.</summary>
    public void Explore(long states, Func<bool>? isEnough = null)
    {
        IsGrowing = true;
        for (; explored < Count && Count < states && isEnough?.Invoke() != true; explored++)
        {
            int count = Open(explored);
            for (int index = 0; index < count; index++)
                ArcAt(index);
        }
        IsGrowing = false;
        Meter.Report(Count);
    }

    public void AddStatesOf(SystemGraph other)
    {
        for (int state = 0; state < other.Count; state++)
            Table.Add(other.Table[state]);
    }

    public override bool CanMove(int state, int process) => System.CanMove(WordsOf(state), process);

    /// <summary>The step of an arc of the open state. Asking for it adds no state.</summary>
    public virtual SystemStep StepAt(int index) => steps[index];

    public override Arc ArcAt(int index) => new(Opened, steps[index], Marks: 0, NumberOf(TargetOfStep(index)));

    public sealed override Predicate<int> TestOf(Condition condition)
    {
        var packed = new PackedConditions(System, [condition]);
        return state => packed.Letter(WordsOf(state), SystemStep.Idle) != 0;
    }

    public sealed override Walk RunWithin(bool[] states, int start)
    {
        var components = new ComponentSearch(this, Aim.AllLoops);
        components.KeepWithin(states);
        components.Settle(start);
        return FairLasso.From(this, components, start);
    }

    /// <summary>The same run in the fewest steps: its loop starts as early as it can, and goes round once.</summary>
    public SystemPath PathOf(Walk walk)
    {
        List<Arc> arcs = walk.Arcs;
        if (walk.LoopStart is not { } start)
            return new SystemPath([.. arcs.Select(arc => arc.Step)]) { Remark = walk.Remark };

        int length = arcs.Count - start;
        bool RepeatsAfter(int period) =>
            length % period == 0
            && Enumerable.Range(start, length - period).All(index => AreAlike(arcs[index], arcs[index + period]));
        int shortest = Enumerable.Range(1, length).First(RepeatsAfter);

        while (start > 0 && AreAlike(arcs[start - 1], arcs[start - 1 + shortest]))
            start--;
        return new SystemPath([.. arcs.Take(start + shortest).Select(arc => arc.Step)], start);
    }

    protected override int Prepare(int state)
    {
        int count = PrepareSteps(state);
        Table.Prefetch(targets.AsSpan(0, count * System.Width));
        return count;
    }

    protected int PrepareSteps(int state)
    {
        Opened = state;
        return System.Successors(WordsOf(state), steps, targets);
    }

    /// <summary>The state of the system alone. The span is good until the next call.</summary>
    protected virtual ReadOnlySpan<ulong> WordsOf(int state) => Table[state];

    protected ReadOnlySpan<ulong> TargetOfStep(int index) => targets.AsSpan(index * System.Width, System.Width);

    protected int NumberOf(ReadOnlySpan<ulong> state)
    {
        if (IsGrowing)
            return Table.Add(state);
        return Table.Find(state) ?? Arc.Outside;
    }

    /// <summary>Whether the system takes the same step from the same state.</summary>
    private bool AreAlike(Arc arc, Arc other)
    {
        ulong[] source = [.. WordsOf(arc.Source)];
        return arc.Step == other.Step && WordsOf(other.Source).SequenceEqual(source);
    }
}
