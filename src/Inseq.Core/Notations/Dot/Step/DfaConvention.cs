namespace Inseq.Core;

/// <summary>A DFA: a state does accept if it has a double outline, and otherwise reject.</summary>
internal class DfaConvention(DotMachine machine) : DotConvention(machine)
{
    private const string Accept = "accept";
    private const string Reject = "reject";

    /// <summary>The shapes that are known not to be misspelt.</summary>
    private readonly HashSet<DotValue> checkedShapes = [];
    private bool hasAccepted;

    public override Move<int> MoveAtSink => Move<int>.Act(Machine.Sink, Reject, Machine.Sink);

    /// <summary>How a user makes a state accept.</summary>
    protected virtual string HowToAccept =>
        "mark an accepting state with shape=doublecircle, or give each an output, as in label=\"s0|1\"";

    public override Move<int> MoveAt(int state)
    {
        bool accepts = Accepts(state);
        hasAccepted |= accepts;
        return Machine.Act(state, accepts ? Accept : Reject);
    }

    /// <summary>A label that is one word is what a picture of the DFA shows, and so is the state's name.</summary>
    public override string NameOf(int state)
    {
        string? label = Machine.Graph.Nodes[state].Attributes.Label?.Text;
        if (label is { Length: > 0 } && label.All(ActionName.Continues))
            return label;
        return base.NameOf(state);
    }

    public override void Warn()
    {
        WarnOfMissingEdges("a missing edge leads to a state that rejects forever");
        if (!hasAccepted)
        {
            Machine.Graph.Source.Warn(
                Machine.Graph.Offset,
                $"no state that this DFA reaches accepts, so it does reject forever; {HowToAccept}"
            );
        }
        if (Machine.States.All(state => MooreConvention.MayHaveOutput(Machine.Graph.Nodes[state])) && hasAccepted)
        {
            Machine.WarnAt(
                Machine.States[0],
                "the labels of the states look like a Moore machine's, but this was read as a DFA since some states "
                    + "accept; remove the double outlines to make the outputs the actions"
            );
        }
    }

    protected virtual bool Accepts(int state)
    {
        DotNode node = Machine.Graph.Nodes[state];
        DotValue? shape = node.Attributes.Shape;
        if (shape is not null && checkedShapes.Add(shape) && !DotLooks.AcceptingShapes.Contains(shape.Text))
            RefuseIfMisspelt(shape.Text, state);
        return DotLooks.IsAccepting(node);
    }

    /// <summary>Graphviz draws a box for a shape that it does not know, and the state would reject unnoticed.</summary>
    private void RefuseIfMisspelt(string shape, int state)
    {
        string suggestion = Wording.Suggest(shape, DotLooks.AcceptingShapes);
        if (suggestion.Length > 0)
            throw Machine.ErrorAt(state, $"Graphviz has no shape {DotWording.Quoted(shape)}{suggestion}");
    }
}
