namespace Inseq.Core;

/// <summary>One way in which a graph says what its states do.</summary>
internal abstract class DotConvention(DotMachine machine)
{
    /// <summary>What follows a missing transition.</summary>
    public virtual Move<int> MoveAtSink => Move<int>.D;

    protected DotMachine Machine => machine;

    /// <exception cref="InputException">The state does not keep to the convention.</exception>
    public abstract Move<int> MoveAt(int state);

    /// <summary>What the user calls the state.</summary>
    public virtual string NameOf(int state) => machine.Graph.Nodes[state].Id;

    /// <summary>Points out what was read on a guess, once every state has been read.</summary>
    public virtual void Warn() { }

    /// <summary>Gives one warning for all the transitions that are missing.</summary>
    protected void WarnOfMissingEdges(string consequence)
    {
        List<int> incomplete = machine.States.FindAll(state => !machine.IsComplete(state));
        if (incomplete.Count == 0)
            return;

        string others = "";
        if (incomplete.Count > 1)
            others = $", and edges are missing in {Wording.Count(incomplete.Count - 1, "more state")}";
        machine.WarnAt(incomplete[0], $"{machine.DescribeMissingEdge(incomplete[0])}{others}; {consequence}");
    }
}
