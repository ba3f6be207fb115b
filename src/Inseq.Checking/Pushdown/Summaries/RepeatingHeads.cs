namespace Inseq.Checking;

/// <summary>The heads that can come back, with every mark on the way and without popping their symbol.</summary>
/// <remarks>
/// <para>
/// An endless run has endlessly many moments whose symbol it never pops, and from one to the next it follows an edge of
/// the head graph. So it counts exactly if it ends up in a strongly connected component with every mark on its edges. A
/// return has a mark if any of its runs has, since a cycle may take it once for each mark.
/// </para>
/// <para>Invariant: the components that are left have a cycle, and all the marks that have been looked at.</para>
/// <para>Cost: that of the head graph, for each mark.</para>
/// </remarks>
internal sealed class RepeatingHeads
{
    private readonly HeadGraph graph;
    private readonly Pulse pulse;
    private readonly HeadComponents components;
    private readonly HashSet<int> left;

    public RepeatingHeads(HeadGraph graph)
    {
        this.graph = graph;
        pulse = new Pulse(graph.Meter);
        components = new HeadComponents(graph);
        left = [.. InnerEdges().Select(edge => components.Of(edge.Source))];
        for (int mark = 0; mark < graph.Rules.MarkCount && left.Count > 0; mark++)
            left.IntersectWith(ComponentsWith(mark));
    }

    public bool IsEmpty => left.Count == 0;

    public bool Contains(Head head) => graph.Find(head) is { } number && left.Contains(components.Of(number));

    private IEnumerable<HeadEdge> InnerEdges() => graph.Edges.Where(components.IsOnCycle);

    private HashSet<int> ComponentsWith(int mark)
    {
        GrowingSets markedExits = MarkedExits(mark);
        HashSet<int> marked = [];
        foreach (HeadEdge edge in InnerEdges())
        {
            pulse.Beat();
            if (BeginsWith(mark, edge) || ReturnsThrough(markedExits, edge))
                marked.Add(components.Of(edge.Source));
        }
        return marked;
    }

    private bool BeginsWith(int mark, HeadEdge edge) =>
        graph.Rules.HasMark(graph[edge.Source], graph.MoveOf(edge), mark);

    private bool ReturnsThrough(GrowingSets exits, HeadEdge edge) =>
        edge.Kind == HeadEdgeKind.Return
        && exits[graph.NumberOf(graph.MoveOf(edge).Target)].Contains(graph[edge.Target].Control);

    /// <summary>For each head, the exits that it has by a run with the mark on it.</summary>
    private GrowingSets MarkedExits(int mark)
    {
        GrowingSets marked = ExitsByMarkedFirstMove(mark);
        foreach ((int head, ControlSet fresh) in marked.TakeAll())
        {
            foreach (HeadEdge edge in graph.EdgesInto(head))
            {
                pulse.Beat();
                if (edge.Kind != HeadEdgeKind.Push)
                {
                    marked.Offer(edge.Source, fresh);
                    continue;
                }

                int below = graph.MoveOf(edge).Below;
                foreach (int exit in fresh.Members)
                    marked.Offer(edge.Source, graph.ExitsOf(graph.NumberOf(new Head(exit, below))));
            }
        }
        return marked;
    }

    private GrowingSets ExitsByMarkedFirstMove(int mark)
    {
        var marked = new GrowingSets();
        for (int head = 0; head < graph.Count; head++)
        {
            foreach (StackMove move in graph.MovesOf(head))
            {
                if (move.Effect == StackEffect.Pop && graph.Rules.HasMark(graph[head], move, mark))
                    marked.Offer(head, ControlSet.Of(move.Control));
            }
        }

        foreach (HeadEdge edge in graph.Edges)
        {
            pulse.Beat();
            if (edge.Kind != HeadEdgeKind.Push && BeginsWith(mark, edge))
                marked.Offer(edge.Source, graph.ExitsOf(edge.Target));
        }
        return marked;
    }
}
