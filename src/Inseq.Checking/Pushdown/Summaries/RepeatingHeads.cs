namespace Inseq.Checking;

/// <summary>The heads that can come back, with every mark on the way and without popping their symbol.</summary>
/// <remarks>
/// <para>
/// An endless run has endlessly many moments whose symbol it never pops, and from one to the next it follows an edge of
/// the head graph. So it counts exactly if it ends up in a strongly connected component with every mark on its edges. A
/// return has a mark if any of its runs has, since a cycle may take it once for each mark.
/// </para>
/// <para>Invariant: the components that are left have a cycle, and all the marks that have been looked at.</para>
/// <para>Cost: that of the head graph, for each mark. In a graph that is not complete, some heads may be missed.</para>
/// </remarks>
internal sealed class RepeatingHeads
{
    private readonly HeadGraph graph;
    private readonly HeadComponents components;
    private readonly HashSet<int> left;

    /// <summary>The graph must not grow while this is in use.</summary>
    public RepeatingHeads(HeadGraph graph)
    {
        this.graph = graph;
        components = new HeadComponents(graph);
        left = ComponentsOf(graph.Classes.Edges);
        for (int mark = 0; mark < graph.Rules.MarkCount && left.Count > 0; mark++)
            left.IntersectWith(ComponentsOf(MarkedEdges.Of(graph, mark)));
    }

    public bool IsEmpty => left.Count == 0;

    public bool Contains(Head head) =>
        graph.Find(head) is { } number
        && components.Of(graph.Classes.ClassOf(number)) is { } component
        && left.Contains(component);

    /// <summary>The components that have one of these edges on a cycle.</summary>
    private HashSet<int> ComponentsOf(IEnumerable<HeadEdge> edges) =>
        [.. edges.Where(components.IsOnCycle).Select(edge => components.Of(edge.Source)).OfType<int>()];
}
