using Inseq.Core;

namespace Inseq.Search;

/// <summary>Decides the a-n-property in C_k for all lengths, by placing the tree's tests from left to right.</summary>
/// <remarks>
/// <para>
/// Of the tests so far it remembers only the <see cref="Crossing"/>. A test has an edge to its parent and to each child
/// that is a test. Each of these ends here if its other test lies behind, and starts here if not. All other edges pass
/// over the test, and by Lemma A of docs/jumps.md there are at most k − 3 of them. So the crossings are finitely many.
/// </para>
/// <para>
/// The invariant: in any code with the property, the crossing after each test is reached. So if the finished crossing
/// is not reached, there is no such code. For n = 2, one way to finish is a lower test, the root, and the other lower
/// test: { } to { behind 1 } to { ahead 1, root } to { root }.
/// </para>
/// <para>The cost is O(nk) for each crossing. Their number grows about twelvefold with each k, to 732,693 at 8.</para>
/// </remarks>
internal sealed class TestSweep
{
    private const int Budget = 6_000_000;

    /// <summary>To the parent and the two children.</summary>
    private const int EdgesOfATest = 3;

    private readonly int n;
    private readonly int maxHeight;
    private readonly int maxPassing;
    private readonly HashSet<Crossing> reached = [];
    private readonly Stack<Crossing> pending = new();

    private TestSweep(int k, int n)
    {
        this.n = n;
        maxPassing = Math.Max(0, k - 3);

        // Below k = 2 no jump can leave a test's middle cell, so both its children are leaves.
        maxHeight = k < 2 ? 1 : n;
    }

    /// <exception cref="UndecidedException">There are too many crossings.</exception>
    public static HashSet<Crossing> Reachable(int k, int n, CancellationToken cancellation) =>
        new TestSweep(k, n).Run(cancellation);

    private HashSet<Crossing> Run(CancellationToken cancellation)
    {
        if (n > TreeEdge.MaxDepth || maxPassing + EdgesOfATest > Crossing.MaxEdges)
        {
            throw new UndecidedException(
                $"the sweep holds jumps up to {Crossing.MaxEdges} and depths up to {TreeEdge.MaxDepth}"
            );
        }

        Reach(Crossing.Initial);
        while (pending.TryPop(out Crossing crossing))
        {
            cancellation.ThrowIfCancellationRequested();
            if (reached.Count > Budget)
                throw new UndecidedException($"the sweep has more than {Wording.Number(Budget)} states");
            for (int height = 1; height <= maxHeight; height++)
                PlaceTest(crossing, height);
        }

        return reached;
    }

    /// <summary>The test is the root, or its parent lies behind, or its parent is still to come.</summary>
    private void PlaceTest(Crossing crossing, int height)
    {
        if (height == n)
        {
            if (!crossing.HasRoot)
                ConnectChildren(crossing with { HasRoot = true }, height, TreeEdge.None);
            return;
        }

        if (crossing.TryRemove(TreeEdge.Ahead(height), out Crossing withoutParentEdge))
            ConnectChildren(withoutParentEdge, height, TreeEdge.None);
        ConnectChildren(crossing, height, TreeEdge.Behind(height));
    }

    /// <summary>Both children are still to come, or one lies behind, or both do. Leaves have no edges.</summary>
    private void ConnectChildren(Crossing crossing, int height, TreeEdge fromLaterParent)
    {
        if (height == 1)
        {
            StartEdges(crossing, fromLaterParent, TreeEdge.None, childrenAhead: 0);
            return;
        }

        TreeEdge toLaterChild = TreeEdge.Ahead(height - 1);
        TreeEdge toEarlierChild = TreeEdge.Behind(height - 1);
        StartEdges(crossing, fromLaterParent, toLaterChild, childrenAhead: 2);
        if (!crossing.TryRemove(toEarlierChild, out Crossing withoutOne))
            return;
        StartEdges(withoutOne, fromLaterParent, toLaterChild, childrenAhead: 1);
        if (withoutOne.TryRemove(toEarlierChild, out Crossing withoutTwo))
            StartEdges(withoutTwo, fromLaterParent, toLaterChild, childrenAhead: 0);
    }

    /// <summary>Adds the edges that start at the test to those that pass over it, if Lemma A allows so many.</summary>
    private void StartEdges(Crossing passing, TreeEdge fromLaterParent, TreeEdge toLaterChild, int childrenAhead)
    {
        if (passing.EdgeCount > maxPassing)
            return;

        Crossing next = passing;
        if (!fromLaterParent.IsNone)
            next = next.With(fromLaterParent);
        for (int i = 0; i < childrenAhead; i++)
            next = next.With(toLaterChild);
        Reach(next);
    }

    private void Reach(Crossing crossing)
    {
        if (reached.Add(crossing))
            pending.Push(crossing);
    }
}
