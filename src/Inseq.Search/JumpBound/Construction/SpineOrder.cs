namespace Inseq.Search;

/// <summary>
/// The order of the tests in Lemma C of docs/jumps.md: with at most 2m + 2 levels, at most m edges pass over any test.
/// </summary>
/// <remarks>
/// Tests are numbered as in a heap: the root is 1, and t has the children 2t and 2t + 1. The spine runs from the
/// leftmost lowest test through the root to the rightmost. The subtrees that hang from it are ordered in the same way,
/// and each test of the spine stands just after the root of its subtree. For three levels that gives 4 5 2 1 6 3 7.
/// The cost is O(n·2ⁿ).
/// </remarks>
internal sealed class SpineOrder(int testCount)
{
    private const int Left = 0;
    private const int Right = 1;

    /// <summary>The tests of the subtree with this root, from left to right.</summary>
    public List<int> Of(int root)
    {
        List<int> order = [];
        foreach (int test in SpineBelow(root, Left).Reverse())
            order.AddRange(WithSubtree(test, hanging: Child(test, Right)));
        order.Add(root);
        foreach (int test in SpineBelow(root, Right))
            order.AddRange(WithSubtree(test, hanging: Child(test, Left)));
        return order;
    }

    private static int Child(int test, int side) => (2 * test) + side;

    private IEnumerable<int> SpineBelow(int root, int side)
    {
        for (int test = Child(root, side); test <= testCount; test = Child(test, side))
            yield return test;
    }

    private List<int> WithSubtree(int spineTest, int hanging)
    {
        if (hanging > testCount)
            return [spineTest];
        List<int> order = Of(hanging);
        order.Insert(order.IndexOf(hanging) + 1, spineTest);
        return order;
    }
}
