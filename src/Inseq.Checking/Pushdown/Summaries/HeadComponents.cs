namespace Inseq.Checking;

/// <summary>The strongly connected components of a head graph. Turning its edges round does not change them.</summary>
internal sealed class HeadComponents
{
    private readonly ComponentSearch search;

    public HeadComponents(HeadGraph graph)
    {
        search = new ComponentSearch(new Reversed(graph), Aim.AllLoops);
        for (int head = 0; head < graph.Count; head++)
            search.Settle(head);
    }

    public bool IsOnCycle(HeadEdge edge) => search.ShareFairLoop(edge.Source, edge.Target);

    /// <summary>A number that a head on a cycle shares with just the heads of its component.</summary>
    public int Of(int head) => search.ComponentOf(head);

    /// <summary>It has a meter of its own, since not all heads stand for states.</summary>
    private sealed class Reversed(HeadGraph graph)
        : StepGraph(new Meter(new Allowance { Cancellation = graph.Meter.Cancellation }))
    {
        private IReadOnlyList<HeadEdge> opened = [];

        public override int Count => graph.Count;

        public override Arc ArcAt(int index) =>
            new(opened[index].Target, SystemStep.Idle, Marks: 0, opened[index].Source);

        protected override int Prepare(int state)
        {
            opened = graph.EdgesInto(state);
            return opened.Count;
        }
    }
}
