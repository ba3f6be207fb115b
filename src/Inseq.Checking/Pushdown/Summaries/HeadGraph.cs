using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The reachable heads of a pushdown system, as a finite graph that is made on the fly.</summary>
/// <remarks>
/// <para>
/// An exit of a head is a control state in which some run from it pops its symbol. An edge is a move that keeps or
/// pushes, or a return: a push together with a whole run that pops the pushed symbol again. So a path is a run that
/// never pops its first symbol, and each such run has a path. A head has the exits of its own pops, and those of the
/// heads that it reaches by keeping or returning. Each exit of a pushed head gives a return.
/// </para>
/// <para>
/// Invariant: every edge and exit is borne out by a run. Between rounds, none is missing that the moves of the heads
/// expanded so far bear out.
/// </para>
/// <para>Cost: O(m·c²) for m moves and c control states, with 64 exits in a word; O(m) if nothing is popped.</para>
/// </remarks>
internal sealed class HeadGraph
{
    private const int FirstRound = 64;

    private readonly PairTable heads;
    private readonly GrowingSets exits = new();
    private readonly List<List<HeadEdge>> edgesInto = [];

    /// <summary>Heads are expanded in the order of their numbers.</summary>
    private readonly List<StackMove[]> moves = [];

    private readonly Pulse pulse;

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
        pulse = new Pulse(meter);
        heads = new PairTable(meter);
        foreach (Head root in roots)
            Add(root);
    }

    public PushdownRules Rules { get; }

    public Meter Meter { get; }

    public int Count => heads.Count;

    public IEnumerable<Head> Heads => Enumerable.Range(0, Count).Select(number => this[number]);

    public IEnumerable<HeadEdge> Edges => edgesInto.SelectMany(edges => edges);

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

    public StackMove MoveOf(HeadEdge edge) => moves[edge.Source][edge.Move];

    public ControlSet ExitsOf(int head) => exits[head];

    public IReadOnlyList<HeadEdge> EdgesInto(int head) => edgesInto[head];

    /// <summary>Doubles the graph until the test passes. If it returns false, the graph is complete.</summary>
    public bool GrowUntil(Func<bool> isEnough)
    {
        for (long size = FirstRound; ; size *= 2)
        {
            GrowTo(size);
            if (isEnough())
                return true;
            if (moves.Count == Count)
                return false;
        }
    }

    public HeadGraph Completed()
    {
        GrowTo(long.MaxValue);
        return this;
    }

    /// <summary>For each head, whether it has a path to one of the goals.</summary>
    public bool[] Reaching(Predicate<Head> isGoal)
    {
        bool[] reaches = [.. Heads.Select(head => isGoal(head))];
        var added = new Stack<int>(Enumerable.Range(0, Count).Where(head => reaches[head]));
        while (added.TryPop(out int head))
        {
            pulse.Beat(visibleHeads);
            foreach (HeadEdge edge in EdgesInto(head))
            {
                if (!reaches[edge.Source])
                    added.Push(edge.Source);
                reaches[edge.Source] = true;
            }
        }
        return reaches;
    }

    /// <summary>Goes layer by layer, so that a head after a return need not wait for the end of the round.</summary>
    private void GrowTo(long size)
    {
        while (moves.Count < Math.Min(Count, size))
        {
            long layerEnd = Math.Min(Count, size);
            while (moves.Count < layerEnd)
                ExpandNext();
            PassOnExits();
        }
        Meter.Report(visibleHeads);
    }

    private void ExpandNext()
    {
        pulse.Beat(visibleHeads);
        int head = moves.Count;
        if (Rules.IsVisible(this[head]))
            visibleHeads++;
        StackMove[] own = Rules.Moves(this[head]);
        moves.Add(own);
        for (int index = 0; index < own.Length; index++)
        {
            StackMove move = own[index];
            if (move.Effect == StackEffect.Pop)
            {
                exits.Offer(head, ControlSet.Of(move.Control));
                continue;
            }
            HeadEdgeKind kind = move.Effect == StackEffect.Push ? HeadEdgeKind.Push : HeadEdgeKind.Keep;
            Add(new HeadEdge(head, index, kind, Add(move.Target)));
        }
    }

    private void PassOnExits()
    {
        foreach ((int head, ControlSet fresh) in exits.TakeAll())
        {
            // An edge that is added meanwhile gets all the exits at once.
            int known = edgesInto[head].Count;
            for (int index = 0; index < known; index++)
                PassBack(edgesInto[head][index], fresh);
        }
    }

    /// <summary>Draws the conclusions from some exits of an edge's target.</summary>
    private void PassBack(HeadEdge edge, ControlSet controls)
    {
        pulse.Beat(visibleHeads);
        if (edge.Kind != HeadEdgeKind.Push)
        {
            exits.Offer(edge.Source, controls);
            return;
        }

        int below = MoveOf(edge).Below;
        foreach (int exit in controls.Members)
            Add(edge with { Kind = HeadEdgeKind.Return, Target = Add(new Head(exit, below)) });
    }

    private int Add(Head head)
    {
        int number = heads.Add(head.Control, head.Top);
        if (number == edgesInto.Count)
            edgesInto.Add([]);
        return number;
    }

    private void Add(HeadEdge edge)
    {
        edgesInto[edge.Target].Add(edge);
        PassBack(edge, exits[edge.Target]);
    }
}
