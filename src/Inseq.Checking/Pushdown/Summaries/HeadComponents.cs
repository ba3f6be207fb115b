namespace Inseq.Checking;

/// <summary>The strongly connected components of a head graph, by a depth-first search against its edges.</summary>
/// <remarks>
/// Invariant: the open heads are those that are entered and have no component yet. The boundaries cut them into groups
/// that are known to lie on a cycle together. Cost: linear.
/// </remarks>
internal sealed class HeadComponents
{
    private const int None = 0;

    private readonly HeadGraph graph;

    /// <summary>For each head that is entered, its place among the open heads, from 1.</summary>
    private readonly int[] places;

    private readonly int[] components;
    private readonly Stack<int> open = [];
    private readonly Stack<int> boundaries = [];
    private readonly Stack<(int Head, IEnumerator<HeadEdge> Edges)> path = [];

    private HeadComponents(HeadGraph graph)
    {
        this.graph = graph;
        places = graph.Meter.Allocate<int>(graph.Count);
        components = graph.Meter.Allocate<int>(graph.Count);
    }

    /// <summary>For each head, a number that it shares with just the heads of its component.</summary>
    public static int[] Of(HeadGraph graph)
    {
        var search = new HeadComponents(graph);
        var pulse = new Pulse(graph.Meter);
        for (int root = 0; root < graph.Count; root++)
        {
            search.Visit(root);
            while (search.path.Count > 0)
            {
                pulse.Beat();
                search.Advance();
            }
        }
        return search.components;
    }

    private void Advance()
    {
        (int head, IEnumerator<HeadEdge> edges) = path.Peek();
        if (edges.MoveNext())
        {
            Visit(edges.Current.Source);
            return;
        }

        path.Pop();
        if (boundaries.Peek() != places[head])
            return;
        boundaries.Pop();
        while (open.Count >= places[head])
            components[open.Pop()] = head + 1;
    }

    private void Visit(int head)
    {
        if (places[head] == None)
        {
            open.Push(head);
            places[head] = open.Count;
            boundaries.Push(open.Count);
            path.Push((head, graph.EdgesInto(head).GetEnumerator()));
        }
        else if (components[head] == None)
        {
            while (boundaries.Peek() > places[head])
                boundaries.Pop();
        }
    }
}
