namespace Inseq.Checking;

/// <summary>
/// The strongly connected components of classes of heads. Turning the edges round does not change them.
/// </summary>
internal sealed class HeadComponents
{
    private readonly ComponentSearch search;

    public HeadComponents(HeadGraph graph)
        : this(graph.Classes, _ => true, graph.Meter) { }

    /// <summary>The components that some of the edges make.</summary>
    public HeadComponents(HeadClasses classes, Predicate<HeadEdge> counts, Meter meter)
    {
        // Not all heads stand for states, so the check's own meter must not count them.
        var uncounted = new Meter(new Allowance { Cancellation = meter.Cancellation });
        search = new ComponentSearch(new Reversed(classes, counts, uncounted), Aim.AllLoops);
        for (int head = 0; head < classes.Count; head++)
            search.Settle(head);
    }

    public bool IsOnCycle(HeadEdge betweenClasses) =>
        search.ShareFairLoop(betweenClasses.Source, betweenClasses.Target);

    /// <summary>The number of a class's component; null if the class is on no cycle.</summary>
    public int? Of(int headClass) => search.IsOnFairLoop(headClass) ? search.ComponentOf(headClass) : null;

    private sealed class Reversed(HeadClasses classes, Predicate<HeadEdge> counts, Meter meter) : StepGraph(meter)
    {
        private IReadOnlyList<HeadEdge> opened = [];

        public override int Count => classes.Count;

        public override Arc ArcAt(int index)
        {
            HeadEdge edge = opened[index];
            return new Arc(edge.Target, SystemStep.Idle, Marks: 0, counts(edge) ? edge.Source : Arc.Outside);
        }

        protected override int Prepare(int state)
        {
            opened = classes.EdgesInto(state);
            return opened.Count;
        }
    }
}
