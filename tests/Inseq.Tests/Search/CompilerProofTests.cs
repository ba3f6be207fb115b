namespace Inseq.Tests;

internal sealed class CompilerProofTests
{
    [Test]
    public void The_compiler_meets_its_bound_on_every_graph_of_up_to_seven_states()
    {
        var (graphs, misses) = (0, new List<RegularThread>());
        void Compile(SmallGraph graph)
        {
            var thread = graph.Labelled(7);
            graphs++;
            if (Compiler.WordFor(thread).Count > Compiler.Bound(thread.StateCount, graph.Sinks > 0))
                misses.Add(thread);
        }

        new GraphSearch(7, 7, Pruning.Orderly, () => 0, Compile, default).Run(0, 1);
        Assert.That(misses, Is.Empty);
        Assert.That(graphs, Is.GreaterThan(1_000_000));
    }

    /// <summary>The order of the replies decides the search tree, so here it is varied too.</summary>
    [Test]
    public void Its_word_is_a_program_for_every_thread_of_up_to_five_states_over_one_action_and_four_over_two()
    {
        foreach (var thread in Arbitrary.AllThreads(1, 5).Concat(Arbitrary.AllThreads(2, 4)))
            Assert.That(
                Compiler.Compile(thread).Length,
                Is.LessThanOrEqualTo(Psi.Formula(thread.Actions.Count, thread.StateCount))
            );
    }

    /// <summary>The tight case needs n = 3g + 1, and threads of tests with few predecessors each.</summary>
    [TestCase(7)]
    [TestCase(10)]
    [TestCase(13)]
    [TestCase(16)]
    public void It_meets_the_bound_on_trees_with_random_edges_back(int n)
    {
        var random = new Random(n);
        for (int i = 0; i < 40_000; i++)
        {
            var slots = new List<int> { 0, 1 };
            int[] successors =
            [
                .. Enumerable
                    .Range(0, 2 * n)
                    .Select(slot => random.Next(3) == 0 ? slot / 2 : random.Next((slot / 2) + 1)),
            ];
            for (int s = 1; s < n; s++)
            {
                int pick = slots.Count - 1 - random.Next(Math.Min(slots.Count, 4));
                successors[slots[pick]] = s;
                slots.RemoveAt(pick);
                slots.AddRange([2 * s, (2 * s) + 1]);
            }

            var thread = Unfolding.From(0, s => Move<int>.Act(successors[2 * s], "a", successors[(2 * s) + 1]));
            if (Compiler.WordFor(thread).Count > Compiler.Bound(n, hasSink: false))
                Assert.Fail(thread.ToString());
        }
    }
}
