namespace Inseq.Tests;

internal sealed class GraphSearchTests
{
    [TestCase(1, 5, 8)]
    [TestCase(1, 5, 9)]
    [TestCase(2, 5, 10)]
    [TestCase(2, 6, 13)]
    [Category("Long")]
    public void No_pruning_rule_loses_a_graph_above_the_record(int k, int n, int record)
    {
        var all = ShapesAbove(k, n, record, Pruning.None);
        Assert.That(all, Is.Not.Empty);
        Pruning[] ruleSets = [Pruning.Orderly, Pruning.Bound, Pruning.Bound | Pruning.Sink, Pruning.All];
        foreach (var rules in ruleSets)
            Assert.That(ShapesAbove(k, n, record, rules).SetEquals(all), rules.ToString());
        Assert.That(ShapesAbove(k, n, record, Pruning.All, parts: 7).SetEquals(all), "in parts");
    }

    [Test]
    public void The_graphs_are_those_of_all_threads_and_the_cheap_bound_is_sound()
    {
        int graphs = 0;
        void Visit(SmallGraph graph)
        {
            graphs++;
            int shortest = WordSearch.Shortest(graph.Labelled(4)).Length;
            Assert.That(new CheapBound(graph).Fits(shortest - 1), Is.False);
        }

        new GraphSearch(4, 4, Pruning.Orderly, () => 0, Visit, default).Run(0, 1);
        Assert.That(ShapesAbove(4, 4, 0, Pruning.None), Has.Count.EqualTo(graphs));
    }

    [Test]
    public void Distinct_actions_make_every_graph_minimal()
    {
        static void Visit(SmallGraph graph) =>
            Assert.That(graph.WithDistinctActions().StateCount, Is.EqualTo(graph.Assigned));

        new GraphSearch(5, 5, Pruning.Orderly, () => 0, Visit, default).Run(0, 1);
    }

    /// <summary>Stored state must open in every later version, so the dealing is pinned with the format.</summary>
    [Test]
    public void Format_1_deals_graphs_to_the_same_parts()
    {
        int[] sizes = new int[4];
        for (int part = 0; part < 4; part++)
            new GraphSearch(2, 5, Pruning.Orderly, () => 0, _ => sizes[part]++, default).Run(part, 16);
        Assert.That(sizes, Is.EqualTo(new[] { 638, 685, 788, 930 }));
    }

    /// <summary>The graphs that k actions can label and that need more than the record.</summary>
    private static HashSet<string> ShapesAbove(int k, int n, int record, Pruning pruning, int parts = 1)
    {
        var shapes = new HashSet<string>();
        void Visit(SmallGraph graph)
        {
            if (graph.Labelled(k) is not { } thread || HardThread.Exact(thread).Needs <= record)
                return;
            bool isNew = shapes.Add(ShapeOf(thread));
            if (pruning.HasFlag(Pruning.Orderly))
                Assert.That(isNew, "an orderly search has no duplicates");
        }

        for (int part = 0; part < parts; part++)
            new GraphSearch(k, n, pruning, () => record, Visit, default).Run(part, parts);
        return shapes;
    }

    /// <summary>The least text of the thread without its actions, over all orders of its replies.</summary>
    private static string ShapeOf(RegularThread thread)
    {
        var allFlips = Enumerable.Range(0, 1 << thread.StateCount);
        return allFlips.Select(flips => Flipped(thread, flips).ToString()).Min(StringComparer.Ordinal);
    }

    private static RegularThread Flipped(RegularThread thread, int flips)
    {
        Move<int> MoveOf(int state)
        {
            if (!thread.Acts(state))
                return Move<int>.S;
            bool flipped = ((flips >> state) & 1) == 1;
            return Move<int>.Act(thread.Next(state, !flipped), "a", thread.Next(state, flipped));
        }

        return Unfolding.From(0, MoveOf);
    }
}
