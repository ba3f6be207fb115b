using Inseq.Core;

namespace Inseq.Search;

/// <summary>Makes a minimal thread of a complete graph, by giving each state an action and a reply order.</summary>
/// <remarks>
/// <para>
/// A labelling is a number with a digit for each state, and they are tried in order. With m actions, digit d gives
/// state s the action (s + d) mod m, and from d = m on its replies are exchanged. So the first labelling spreads the
/// actions out, which nearly always keeps the states apart. The first sink is S, and the second D.
/// </para>
/// <para>Cost: a minimisation for each labelling, of which there are up to (2m)^n if none is minimal.</para>
/// </remarks>
internal static class GraphLabelling
{
    /// <summary>A minimal thread over k actions that has this graph; null if there is none.</summary>
    public static RegularThread? Labelled(this SmallGraph graph, int k)
    {
        int actions = Math.Min(k, graph.Assigned);
        var digits = new int[graph.Assigned];
        do
        {
            RegularThread thread = ThreadOf(graph, actions, digits).Minimal();
            if (thread.StateCount == graph.Assigned)
                return thread;
        } while (TryIncrement(graph, actions, digits));

        return null;
    }

    /// <summary>The thread in which each state has an action of its own, which makes it minimal.</summary>
    public static RegularThread WithDistinctActions(this SmallGraph graph) =>
        ThreadOf(graph, graph.Assigned, new int[graph.Assigned]).Minimal();

    private static RegularThread ThreadOf(SmallGraph graph, int actions, int[] digits) =>
        Unfolding.From(SmallGraph.Root, state => MoveOf(graph, state, actions, digits[state]));

    private static Move<int> MoveOf(SmallGraph graph, int state, int actions, int digit)
    {
        int low = graph.Low[state];
        int high = graph.High[state];
        if (state == graph.Low.IndexOf(SmallGraph.Sink))
            return Move<int>.S;
        if (low == SmallGraph.Sink)
            return Move<int>.D;

        string action = ActionName.Standard((state + digit) % actions);
        if (digit < actions)
            return Move<int>.Act(low, action, high);
        return Move<int>.Act(high, action, low);
    }

    /// <summary>Steps to the next labelling. False if this one was the last.</summary>
    private static bool TryIncrement(SmallGraph graph, int actions, int[] digits)
    {
        for (int state = digits.Length - 1; state >= 0; state--)
        {
            digits[state]++;
            if (digits[state] < LabelCount(graph, state, actions))
                return true;
            digits[state] = 0;
        }

        return false;
    }

    private static int LabelCount(SmallGraph graph, int state, int actions)
    {
        if (graph.Low[state] == SmallGraph.Sink)
            return 1;
        if (graph.Low[state] == graph.High[state])
            return actions;
        return 2 * actions;
    }
}
