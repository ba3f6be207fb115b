namespace Inseq.Checking;

/// <summary>Finds the edges between classes of heads that stand for some run with a given mark on it.</summary>
/// <remarks>
/// A return has the mark if its push has, or if the pushed head has a marked exit: one that a run with the mark leads
/// to. Marked exits start at the marked pops and edges, and flow backwards as all exits do. Invariant: they are among
/// the exits that the graph knows, so each has its returns there. Cost: at most that of the graph.
/// </remarks>
internal sealed class MarkedEdges
{
    private readonly HeadGraph graph;
    private readonly HeadClasses classes;
    private readonly Pulse pulse;
    private readonly HashSet<HeadEdge> edges = [];
    private readonly GrowingSets exits = new();

    private MarkedEdges(HeadGraph graph)
    {
        this.graph = graph;
        classes = graph.Classes;
        pulse = new Pulse(graph.Meter);
    }

    public static HashSet<HeadEdge> Of(HeadGraph graph, int mark)
    {
        var marked = new MarkedEdges(graph);
        for (int head = 0; head < graph.Count; head++)
        {
            foreach (StackMove move in graph.MovesOf(head))
            {
                if (graph.Rules.HasMark(graph[head], move, mark))
                    marked.AddMove(head, move);
            }
        }
        marked.PassOnExits();
        return marked.edges;
    }

    private void AddMove(int head, StackMove move)
    {
        if (move.Effect == StackEffect.Pop)
            Offer(classes.ClassOf(head), ControlSet.Of(move.Control));
        else
            Add(graph.EdgeOf(head, move));
    }

    /// <summary>After a marked edge, every way to go on is marked.</summary>
    private void Add(HeadEdge betweenHeads)
    {
        pulse.Beat();
        HeadEdge edge = classes.BetweenClasses(betweenHeads);
        if (edges.Add(edge))
            PassBack(edge, classes.ExitsOf(edge.Target));
    }

    private void PassOnExits()
    {
        while (!exits.IsSettled)
        {
            (int target, ControlSet fresh) = exits.Take();
            foreach (HeadEdge edge in classes.EdgesInto(target))
                PassBack(edge, fresh);
        }
    }

    private void PassBack(HeadEdge edge, ControlSet controls)
    {
        if (edge.Below is not { } below)
        {
            Offer(edge.Source, controls);
            return;
        }

        foreach (int exit in controls.Members)
            Add(new HeadEdge(edge.Source, graph.NumberOf(new Head(exit, below))));
    }

    private void Offer(int headClass, ControlSet controls)
    {
        pulse.Beat();
        ControlSet unknown = controls.Except(classes.ExitsOf(headClass));
        exits.Offer(headClass, controls.Except(unknown));
    }
}
