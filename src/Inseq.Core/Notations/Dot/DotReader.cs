namespace Inseq.Core;

/// <summary>
/// Reads a thread from DOT. <see cref="DotParser"/> gives the graph that Graphviz would see, and the step from that
/// graph to a thread is here:
/// <list type="number">
/// <item><see cref="DotStart"/> finds the initial state, and sets aside the arrow that points at it.</item>
/// <item><see cref="DotReplies"/> turns the labels of the other edges into the replies true and false.</item>
/// <item><see cref="DotMachine"/> follows them from the initial state, and refuses a choice.</item>
/// <item>A <see cref="DotConvention"/> says what each state does, and where a missing transition leads.</item>
/// </list>
/// </summary>
internal static class DotReader
{
    public static RegularThread Read(Source source)
    {
        DotGraph graph = DotParser.Parse(source);
        var start = new DotStart(graph);
        var replies = new DotReplies(graph, start);
        var machine = new DotMachine(graph, start, replies);
        return Unfold(machine, ConventionOf(machine));
    }

    private static DotConvention ConventionOf(DotMachine machine)
    {
        if (OwnConvention.Marks(machine.Graph))
            return new OwnConvention(machine);
        if (machine.Graph.Nodes.Any(DotLooks.IsAccepting))
            return new DfaConvention(machine);
        if (FlexFringeConvention.Marks(machine.Graph.Nodes[machine.States[0]]))
            return new FlexFringeConvention(machine);
        if (MooreConvention.Marks(machine))
            return new MooreConvention(machine);
        return new DfaConvention(machine);
    }

    /// <summary>Each node is the state of its own index, and one more state is the sink.</summary>
    private static RegularThread Unfold(DotMachine machine, DotConvention convention)
    {
        int sink = machine.Sink;
        var builder = new ThreadBuilder(sink + 1);
        while (builder.Count <= sink)
            builder.Add();

        foreach (int state in machine.States)
        {
            Set(builder, state, convention.MoveAt(state));
            builder.SetName(state, convention.NameOf(state));
        }
        Set(builder, sink, convention.MoveAtSink);
        convention.Warn();
        machine.WarnOfUnreachedState();
        return builder.BuildFromText(machine.States[0]);
    }

    private static void Set(ThreadBuilder builder, int state, Move<int> move)
    {
        if (move.Action is not null)
            builder.SetAction(state, move.Action, move.OnTrue, move.OnFalse);
        else if (move.Terminates)
            builder.SetTerminated(state);
    }
}
