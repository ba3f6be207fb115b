using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The reachable heads of a pushdown system, as a finite graph that is made on the fly.</summary>
/// <remarks>
/// <para>
/// An exit of a head is a control state in which some run from it pops its symbol. An edge is a move that keeps or
/// pushes, or a return: a push together with a whole run that pops the pushed symbol again. So a path is a run that
/// never pops its first symbol, and each such run has a path. <see cref="HeadClasses"/> works out the exits and the
/// returns.
/// </para>
/// <para>Invariant: every edge and exit is borne out by a run. Once the graph is complete, none is missing.</para>
/// <para>Cost: O(m·c²) at worst, for m moves and c control states, and O(m) if nothing is popped.</para>
/// </remarks>
internal sealed class HeadGraph
{
    private const int FirstRound = 64;

    /// <summary>
    /// While heads wait to be expanded, exits get only so much work for each that has been. They are cheaper later,
    /// when more cycles have closed.
    /// </summary>
    private const int WorkPerHead = 8;

    private readonly PairTable heads;
    private readonly Pulse pulse;

    /// <summary>Heads are expanded in the order of their numbers.</summary>
    private readonly List<StackMove[]> moves = [];

    /// <summary>How many of the expanded heads stand for states.</summary>
    private int visibleHeads;

    /// <summary>The graph of the heads that are reachable from the start.</summary>
    public HeadGraph(PushdownRules rules, Meter meter)
        : this(rules, [rules.Start], meter) { }

    /// <summary>The graph of the heads that the roots reach without popping their symbols.</summary>
    public HeadGraph(PushdownRules rules, IEnumerable<Head> roots, Meter meter)
    {
        Rules = rules;
        Meter = meter;
        Classes = new HeadClasses(Add, meter);
        pulse = new Pulse(meter);
        heads = new PairTable(meter);
        foreach (Head root in roots)
            Add(root);
    }

    public PushdownRules Rules { get; }

    public Meter Meter { get; }

    public HeadClasses Classes { get; }

    public int Count => heads.Count;

    public IEnumerable<Head> Heads => Enumerable.Range(0, Count).Select(number => this[number]);

    private bool IsComplete => moves.Count == Count && Classes.IsSettled;

    public Head this[int number] => new(heads.First(number), heads.Second(number));

    public int? Find(Head head) => heads.Find(head.Control, head.Top);

    public int NumberOf(Head head)
    {
        int? number = Find(head);
        InternalErrorException.Unless(number is not null, "a reachable head is missing from its graph");
        return number.Value;
    }

    /// <summary>The moves of a head; none if it has not been expanded yet.</summary>
    public StackMove[] MovesOf(int head) => head < moves.Count ? moves[head] : [];

    /// <summary>The edge of a head's move that does not pop.</summary>
    public HeadEdge EdgeOf(int head, StackMove move) =>
        new(head, Add(move.Target), move.Effect == StackEffect.Push ? move.Below : null);

    /// <summary>Doubles the effort until the test passes. If it returns false, the graph is complete.</summary>
    public bool GrowUntil(Func<bool> isEnough)
    {
        for (long effort = FirstRound; ; effort *= 2)
        {
            Grow(effort);
            if (isEnough())
                return true;
            if (IsComplete)
                return false;
        }
    }

    public HeadGraph Completed()
    {
        Grow(long.MaxValue);
        return this;
    }

    /// <summary>For each head, whether it has a path to one of the goals.</summary>
    public bool[] Reaching(Predicate<Head> isGoal)
    {
        IEnumerable<int> all = Enumerable.Range(0, Count);
        var reaches = new bool[Count];
        var waiting = new Stack<int>(all.Where(head => isGoal(this[head])).Select(Classes.ClassOf));
        while (waiting.TryPop(out int target))
        {
            pulse.Beat();
            if (reaches[target])
                continue;
            reaches[target] = true;
            foreach (HeadEdge edge in Classes.EdgesInto(target))
                waiting.Push(edge.Source);
        }
        return [.. all.Select(head => reaches[Classes.ClassOf(head)])];
    }

    /// <summary>The effort is counted in heads, for their expansion and for the work on exits alike.</summary>
    private void Grow(long effort)
    {
        while (!IsComplete && Math.Max(moves.Count, Classes.Work / WorkPerHead) < effort)
        {
            pulse.Beat(visibleHeads);
            bool exitsAreAhead = Classes.IsSettled || Classes.Work / WorkPerHead >= moves.Count;
            if (moves.Count < Count && exitsAreAhead)
                ExpandNext();
            else
                Classes.PassOnNext();
        }
        Meter.Report(visibleHeads);
    }

    private void ExpandNext()
    {
        int head = moves.Count;
        moves.Add(Rules.Moves(this[head]));
        if (Rules.IsVisible(this[head]))
            visibleHeads++;

        foreach (StackMove move in moves[head])
        {
            if (move.Effect == StackEffect.Pop)
                Classes.AddExit(head, move.Control);
            else
                Classes.AddEdge(EdgeOf(head, move));
        }
    }

    private int Add(Head head)
    {
        int number = heads.Add(head.Control, head.Top);
        if (number == Classes.Count)
            Classes.AddHead();
        return number;
    }
}
