namespace Inseq.Checking;

/// <summary>An automaton as a graph, whatever its edges read.</summary>
internal sealed class AutomatonGraph(BuchiAutomaton automaton, Meter meter) : StepGraph(meter)
{
    private int opened;

    public override int Count => automaton.Edges.Length;

    public override int MarkCount => automaton.MarkCount;

    /// <summary>For each state, whether it lies on an accepting loop. The universal state is left out.</summary>
    public bool[] LoopingStates()
    {
        var components = new ComponentSearch(this, Aim.AllLoops);
        components.Settle(0);

        var looping = new bool[Count];
        for (int state = 0; state < Count; state++)
            looping[state] = state != automaton.Universal && components.IsOnFairLoop(state);
        return looping;
    }

    public override Arc ArcAt(int index)
    {
        BuchiEdge edge = automaton.Edges[opened][index];
        return new Arc(opened, SystemStep.Idle, edge.Marks, edge.Target);
    }

    protected override int Prepare(int state)
    {
        opened = state;
        return automaton.Edges[state].Length;
    }
}
