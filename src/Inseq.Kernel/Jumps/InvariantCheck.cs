namespace Inseq.Kernel.Jumps;

/// <summary>
/// No code in C_k has the a-n-property, at any length (docs/jumps.md).
/// <para>Code with the property holds a complete binary tree of tests, with n levels and so with any smaller depth.
/// Lemma A: in C_k, at most max(0, k − 3) edges pass over any test; and if k ≤ 1, every test has height 1.</para>
/// <para>Go through the tests of such a tree from left to right. The crossing is empty at first, changes at each test
/// by a step within Lemma A, and ends as the finished one. So there is no tree if a set of crossings (1) holds the
/// empty one, (2) lacks the finished one, and (3) is closed under all such steps.</para>
/// <para>The check tries at most 6 steps for each height and crossing.</para>
/// </summary>
internal static class InvariantCheck
{
    public static void Run(Invariant invariant, int k, int n, CancellationToken cancellation)
    {
        if (invariant.Depth > n)
            throw Rejection.OutOfRange("evidence.depth", 1, n);

        HashSet<Crossing> crossings = [.. invariant.Crossings];
        if (!crossings.Contains(Crossing.Empty))
            throw new Rejection("the invariant lacks the empty crossing");
        if (crossings.Contains(Crossing.Finished))
            throw new Rejection("the invariant holds the finished crossing");

        List<Step> steps = AllSteps(invariant.Depth, k);
        for (int i = 0; i < invariant.Crossings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Step step in steps)
            {
                Crossing? next = After(invariant.Crossings[i], step, k);
                if (next is not null && !crossings.Contains(next))
                    throw new Rejection($"the invariant lacks {next}, which follows evidence.invariant[{i}]");
            }
        }
    }

    /// <summary>The crossing after the step; or null, if no tree in C_k takes that step there.</summary>
    private static Crossing? After(Crossing before, Step step, int k)
    {
        bool isSecondRoot = step.IsRoot && before.HasRootBehind;
        int passingOver = before.EdgeCount - step.Ending.Count;
        if (isSecondRoot || passingOver > Math.Max(0, k - 3))
            return null;
        return before.Exchange(step.Ending, step.Starting);
    }

    /// <summary>The next test has any height, and its parent and each child may lie on either side.</summary>
    private static List<Step> AllSteps(int depth, int k)
    {
        var steps = new List<Step>();
        int greatestHeight = k <= 1 ? 1 : depth;
        for (int height = 1; height <= greatestHeight; height++)
        {
            // The children of a test of height 1 are leaves, which are no part of the tree.
            int children = height == 1 ? 0 : 2;
            for (int childrenBehind = 0; childrenBehind <= children; childrenBehind++)
            {
                List<int> ending = [.. Enumerable.Repeat(Crossing.LowerBehind(height - 1), childrenBehind)];
                List<int> starting = [.. Enumerable.Repeat(Crossing.LowerAhead(height - 1), children - childrenBehind)];
                if (height == depth)
                {
                    steps.Add(new Step(ending, [.. starting, Crossing.RootBehind]));
                    continue;
                }

                // The edge to the parent starts here or ends here. This test is its lower one.
                steps.Add(new Step(ending, [.. starting, Crossing.LowerBehind(height)]));
                steps.Add(new Step([.. ending, Crossing.LowerAhead(height)], starting));
            }
        }

        return steps;
    }

    /// <summary>Going past one test: the marks that end at it, and those that start at it.</summary>
    private sealed record Step(List<int> Ending, List<int> Starting)
    {
        public bool IsRoot { get; } = Starting.Contains(Crossing.RootBehind);
    }
}
