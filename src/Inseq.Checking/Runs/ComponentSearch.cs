namespace Inseq.Checking;

/// <summary>What a <see cref="ComponentSearch"/> looks for, besides the states that it is given as goals.</summary>
internal enum Aim
{
    /// <summary>Nothing else.</summary>
    GoalsOnly,

    /// <summary>One fair loop. The search ends as soon as it has seen one.</summary>
    FirstLoop,

    /// <summary>Every strongly connected component that has a fair loop.</summary>
    AllLoops,
}

/// <summary>Finds the states that <em>succeed</em>: those with a path to a goal or to a fair loop.</summary>
/// <remarks>
/// <para>
/// This is the path-based search for strongly connected components, with Couvreur's marks. It goes depth first. A state
/// is <em>live</em> from its first visit until its component is complete. An arc to a live state closes a loop, and
/// merges all components on that loop. One loop can pass all arcs of a component, so the component has a fair loop
/// exactly when its arcs and states together leave no debt.
/// </para>
/// <para>
/// Invariant: the roots cut the list of live states into strongly connected sets, and each set has an arc to the next.
/// So every live state has a path to the state in hand, and succeeds if that one does.
/// </para>
/// <para>Cost: each arc is followed once, and a state is opened once more for each of its children.</para>
/// </remarks>
internal sealed class ComponentSearch
{
    // A positive status is that of a live state: its position among them, plus 1.
    private const int Unseen = 0;
    private const int Failed = -1;
    private const int Succeeded = -2;

    /// <summary>The states of each fair component share a status, from this one downwards.</summary>
    private const int FirstFair = -3;

    private const int NoMoreArcs = -1;

    private readonly StepGraph graph;
    private readonly Aim aim;
    private readonly MeteredList<int> status;
    private readonly MeteredList<int> live;
    private readonly MeteredList<Frame> path;
    private readonly MeteredList<Root> roots;

    /// <summary>The positions of the roots whose sets have a loop. Each of them has a debt.</summary>
    private readonly MeteredList<int> debtors;

    private readonly LoopDebts debts;

    /// <summary>So many of the live states, from the first on, are known to succeed.</summary>
    private int succeeding;

    private int nextFair = FirstFair;

    public ComponentSearch(StepGraph graph, Aim aim)
    {
        this.graph = graph;
        this.aim = aim;
        status = new(graph.Meter);
        live = new(graph.Meter);
        path = new(graph.Meter);
        roots = new(graph.Meter);
        debtors = new(graph.Meter);
        debts = new(graph);
        status.PadTo(graph.Count);
    }

    /// <summary>Whether an arc that leads outside the graph counts as one to a goal.</summary>
    public bool OutsideIsGoal { get; init; }

    public void AddGoal(int state) => status[state] = Succeeded;

    /// <summary>No path may use a state that is not in the set, unless it is made a goal afterwards.</summary>
    public void KeepWithin(bool[] states)
    {
        for (int state = 0; state < states.Length; state++)
        {
            if (!states[state])
                status[state] = Failed;
        }
    }

    public bool Succeeds(int state) => status[state] <= Succeeded;

    public bool IsOnFairLoop(int state) => status[state] <= FirstFair;

    public bool ShareFairLoop(int state, int other) => IsOnFairLoop(state) && status[state] == status[other];

    /// <summary>For a state on a fair loop, a number that it shares with just the states of its component.</summary>
    public int ComponentOf(int state) => status[state];

    /// <summary>Finds out whether the state succeeds.</summary>
    public void Settle(int state) => TrySettle(state, mostStates: long.MaxValue);

    /// <summary>Pauses once a growing graph has more states than given. A call for the same state goes on.</summary>
    public bool TrySettle(int state, long mostStates)
    {
        if (status[state] == Unseen)
            Enter(new Arc(state, SystemStep.Idle, Marks: 0, state));
        while (path.Count > 0)
        {
            if (status.Count > mostStates)
                return false;
            Advance();
        }
        return true;
    }

    /// <summary>Goes on with the arcs of the state in hand, until one leads to a new state or none is left.</summary>
    private void Advance()
    {
        Frame frame = path.Last;
        if (frame.NextArc != NoMoreArcs)
        {
            int count = graph.Open(frame.State);
            for (int index = frame.NextArc; index < count; index++)
            {
                Arc arc = graph.ArcAt(index);
                int target = StatusAfter(arc);
                if (target == Unseen)
                {
                    path.Last.NextArc = index + 1 < count ? index + 1 : NoMoreArcs;
                    Enter(arc);
                    return;
                }

                if (target > 0)
                    CloseLoop(arc, position: target - 1);
                else if (target <= Succeeded)
                    Succeed();
                if (path.Count == 0)
                    return;
            }
        }
        Leave(frame.State);
    }

    private int StatusAfter(Arc arc)
    {
        if (arc.LeadsOutside)
            return OutsideIsGoal ? Succeeded : Failed;
        if (arc.Target >= status.Count)
            status.PadTo(graph.Count);
        return status[arc.Target];
    }

    private void Enter(Arc arc)
    {
        roots.Add(new Root(live.Count, arc.Step.Process, arc.Marks));
        live.Add(arc.Target);
        status[arc.Target] = live.Count;
        path.Add(new Frame(arc.Target, NextArc: 0));
    }

    private void CloseLoop(Arc arc, int position)
    {
        int kept = roots.Count - 1;
        while (roots[kept].Position > position)
            kept--;
        if (aim != Aim.GoalsOnly)
            MergeDebts(arc, kept);
        roots.CutTo(kept + 1);

        if (aim == Aim.FirstLoop && debts.IsPaid)
            Succeed();
    }

    /// <summary>Leaves one debt for the sets from the given root on, which the arc has tied together.</summary>
    private void MergeDebts(Arc arc, int kept)
    {
        int first = roots[kept].Position;
        if (debtors.Count == 0 || debtors.Last < first)
        {
            debts.Push();
            debtors.Add(int.MaxValue);
        }
        while (debtors.Count > 1 && debtors[debtors.Count - 2] >= first)
        {
            debts.Join();
            debtors.RemoveLast();
        }
        if (debtors.Last != first)
            debts.PayState(live[first]);
        debtors.Last = first;

        debts.PayStep(arc.Step.Process, arc.Marks);
        for (int index = kept + 1; index < roots.Count; index++)
        {
            Root root = roots[index];
            debts.PayStep(root.Process, root.Marks);
            debts.PayState(live[root.Position]);
        }
    }

    private void Succeed()
    {
        succeeding = live.Count;
        if (aim == Aim.AllLoops)
            return;

        // Nothing more is asked about the live states.
        Retire(first: 0, Succeeded);
        path.CutTo(0);
        roots.CutTo(0);
        for (; debtors.Count > 0; debtors.RemoveLast())
            debts.Pop();
    }

    private void Leave(int state)
    {
        path.RemoveLast();
        int first = roots.Last.Position;
        if (live[first] != state)
            return;
        roots.RemoveLast();

        int verdict = first < succeeding ? Succeeded : Failed;
        if (debtors.Count > 0 && debtors.Last == first)
        {
            if (debts.IsPaid)
                verdict = nextFair--;
            debtors.RemoveLast();
            debts.Pop();
        }

        if (verdict != Failed)
            succeeding = live.Count;
        Retire(first, verdict);
    }

    private void Retire(int first, int verdict)
    {
        for (int position = first; position < live.Count; position++)
            status[live[position]] = verdict;
        live.CutTo(first);
        succeeding = Math.Min(succeeding, first);
    }

    private record struct Frame(int State, int NextArc);

    /// <summary>The first live state of a set, with the process and the marks of the arc that led to it.</summary>
    private readonly record struct Root(int Position, int Process, ulong Marks);
}
