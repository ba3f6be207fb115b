namespace Inseq.Checking;

/// <summary>Makes a short run that ends in a fair loop.</summary>
/// <remarks>
/// <para>
/// The prefix is a shortest path into a fair component. The loop then goes, again and again, to the nearest arc that
/// pays some of its debt, and at last back to where it began. It need not be a shortest one.
/// </para>
/// <para>Invariant: the loop stays in one component, so the way back is always open.</para>
/// <para>Cost: at most one breadth-first search for each mark and each process, and two more.</para>
/// </remarks>
internal static class FairLasso
{
    /// <param name="graph">The graph that was searched.</param>
    /// <param name="components">A search for all loops, in which the start has succeeded.</param>
    /// <param name="start">The first state of the run.</param>
    public static Walk From(StepGraph graph, ComponentSearch components, int start)
    {
        if (components.IsOnFairLoop(start))
            return new Walk(LoopAt(graph, components, start), LoopStart: 0);

        List<Arc> prefix = ShortestPath.Find(
            graph,
            start,
            isAllowed: arc => components.Succeeds(arc.Target),
            isWanted: arc => components.IsOnFairLoop(arc.Target)
        );
        return new Walk([.. prefix, .. LoopAt(graph, components, prefix[^1].Target)], prefix.Count);
    }

    private static List<Arc> LoopAt(StepGraph graph, ComponentSearch components, int entry)
    {
        var debts = new LoopDebts(graph);
        debts.Push();
        debts.PayState(entry);

        List<Arc> loop = [];
        int current = entry;
        bool StaysInside(Arc arc) => components.ShareFairLoop(entry, arc.Target);
        void GoOnTo(Predicate<Arc> isWanted)
        {
            foreach (Arc arc in ShortestPath.Find(graph, current, StaysInside, isWanted))
            {
                loop.Add(arc);
                debts.PayStep(arc.Step.Process, arc.Marks);
                debts.PayState(arc.Target);
                current = arc.Target;
            }
        }

        while (!debts.IsPaid)
            GoOnTo(debts.IsLessenedBy);
        if (loop.Count == 0 || current != entry)
            GoOnTo(arc => arc.Target == entry);
        return loop;
    }
}
