namespace Inseq.Checking;

/// <summary>The edges and exits of a <see cref="HeadGraph"/>, kept for classes of heads.</summary>
/// <remarks>
/// <para>
/// Exits flow backwards along level edges, and each exit of a pushed head gives the pushing head a new level edge.
/// Heads on a cycle of level edges have the same exits, so they are merged into a class, which goes by the number of
/// one of them. Interleaved processes make large classes, and without them there would be an edge for nearly each pair
/// of heads.
/// </para>
/// <para>Invariant: an exit that a class has taken has been passed back along all edges into the class.</para>
/// <para>Cost: a search for cycles waits until as much other work has been done as the search itself takes.</para>
/// </remarks>
/// <param name="numberOf">Gives the number of a head that a pop uncovers, which may be new.</param>
/// <param name="meter">Stops the work.</param>
internal sealed class HeadClasses(Func<Head, int> numberOf, Meter meter)
{
    private readonly Pulse pulse = new(meter);
    private readonly GrowingSets exits = new();
    private readonly List<int> classes = [];
    private readonly List<List<HeadEdge>> edgesInto = [];
    private readonly HashSet<HeadEdge> edges = [];
    private long nextMerge;

    /// <summary>The number of heads.</summary>
    public int Count => classes.Count;

    /// <summary>How many sets and exits have been passed along an edge.</summary>
    public long Work { get; private set; }

    /// <summary>Whether all exits have been passed on.</summary>
    public bool IsSettled => exits.IsSettled;

    /// <summary>The edges between classes. A class of several heads has one to itself.</summary>
    public IEnumerable<HeadEdge> Edges => edgesInto.SelectMany(into => into);

    public int ClassOf(int head) => classes[head];

    /// <summary>None for a head that does not give its class the number.</summary>
    public IReadOnlyList<HeadEdge> EdgesInto(int head) => edgesInto[head];

    public ControlSet ExitsOf(int head) => exits[classes[head]];

    public void AddHead()
    {
        classes.Add(classes.Count);
        edgesInto.Add([]);
    }

    public void AddExit(int head, int control) => exits.Offer(classes[head], ControlSet.Of(control));

    public void AddEdge(HeadEdge betweenHeads)
    {
        HeadEdge edge = BetweenClasses(betweenHeads);
        if (Record(edge))
            PassBack(edge, exits[edge.Target]);
    }

    public HeadEdge BetweenClasses(HeadEdge edge) =>
        edge with
        {
            Source = classes[edge.Source],
            Target = classes[edge.Target],
        };

    /// <summary>Passes on the new exits of one class.</summary>
    public void PassOnNext()
    {
        (int target, ControlSet fresh) = exits.Take();

        // An edge that is added meanwhile gets all the exits at once.
        int known = fresh.IsEmpty ? 0 : edgesInto[target].Count;
        for (int index = 0; index < known; index++)
            PassBack(edgesInto[target][index], fresh);

        if (Work < nextMerge)
            return;
        MergeCycles();
        nextMerge = Work + edges.Count + Count;
    }

    private bool Record(HeadEdge edge)
    {
        pulse.Beat();
        if (!edges.Add(edge))
            return false;
        edgesInto[edge.Target].Add(edge);
        return true;
    }

    private void PassBack(HeadEdge edge, ControlSet controls)
    {
        if (controls.IsEmpty)
            return;
        if (edge.Below is not { } below)
        {
            pulse.Beat();
            Work++;
            exits.Offer(edge.Source, controls);
            return;
        }

        foreach (int exit in controls.Members)
        {
            Work++;
            AddEdge(new HeadEdge(edge.Source, numberOf(new Head(exit, below))));
        }
    }

    private void MergeCycles()
    {
        var components = new HeadComponents(this, edge => !edge.IsPush, meter);
        Dictionary<int, int> firstOfComponent = [];
        bool hasMerged = false;
        for (int head = 0; head < Count; head++)
        {
            if (components.Of(head) is not { } component || firstOfComponent.TryAdd(component, head))
                continue;
            classes[head] = firstOfComponent[component];
            exits.Merge(head, into: classes[head]);
            hasMerged = true;
        }
        if (hasMerged)
            Renumber();
    }

    /// <summary>Brings the heads and edges of merged classes to the class that they have joined.</summary>
    private void Renumber()
    {
        for (int head = 0; head < Count; head++)
            classes[head] = classes[classes[head]];

        HeadEdge[] old = [.. Edges];
        edges.Clear();
        foreach (List<HeadEdge> into in edgesInto)
            into.Clear();
        foreach (HeadEdge edge in old)
            Record(BetweenClasses(edge));
    }
}
