namespace Inseq.Core;

/// <summary>
/// Equality by the method of Appendix B: among n equations, P = Q exactly when π_(n-1)(P) = π_(n-1)(Q). It is the
/// reference for <see cref="Refinement"/>.
/// </summary>
/// <remarks>
/// <para>
/// The approximations of one depth are built from those of the depth before, by π_(i+1)(P ⊴ a ⊵ Q) =
/// π_i(P) ⊴ a ⊵ π_i(Q). Equal terms are shared, so each is a number. Invariant: at depth i, two states have the same
/// number exactly when their π_i are equal.
/// </para>
/// <para>Cost: O(n) for each depth, and so O(n²) at worst.</para>
/// </remarks>
internal static class ApproximationClasses
{
    public static bool Equal(RegularThread p, RegularThread q, CancellationToken cancellation = default)
    {
        int[] terms = Terms([p, q], cancellation);
        int rootOfQ = p.StateCount;
        return terms[0] == terms[rootOfQ];
    }

    /// <summary>For each state of the disjoint union, a number that stands for its π_(n-1).</summary>
    public static int[] Terms(IReadOnlyList<RegularThread> threads, CancellationToken cancellation = default)
    {
        LinearEquation[] equations = DisjointUnion(threads);
        int n = equations.Length;

        // π_0 is D everywhere, so there is one term.
        var terms = new int[n];
        int termCount = 1;

        var deeper = new int[n];
        var numbers = new Dictionary<LinearEquation, int>(n);
        for (int depth = 1; depth <= n - 1; depth++)
        {
            cancellation.ThrowIfCancellationRequested();
            numbers.Clear();
            for (int s = 0; s < n; s++)
                deeper[s] = NumberOf(Substitute(equations[s], terms), numbers);
            (terms, deeper) = (deeper, terms);

            // The appendix shows that after a depth which parts no states, no later one does.
            if (numbers.Count == termCount)
                break;
            termCount = numbers.Count;
        }
        return terms;
    }

    /// <summary>The equations of one thread after the other, with one numbering of the actions for all.</summary>
    private static LinearEquation[] DisjointUnion(IReadOnlyList<RegularThread> threads)
    {
        var actions = new NamePool();
        var equations = new LinearEquation[threads.Sum(thread => thread.StateCount)];
        int root = 0;
        foreach (RegularThread thread in threads)
        {
            for (int s = 0; s < thread.StateCount; s++)
            {
                int label = thread.Labels[s];
                if (thread.Action(s) is { } action)
                    label = RegularThread.FirstActionLabel + actions.IndexOf(action);

                int onTrue = root + thread.Next(s, true);
                int onFalse = root + thread.Next(s, false);
                equations[root + s] = new LinearEquation(label, onTrue, onFalse);
            }
            root += thread.StateCount;
        }
        return equations;
    }

    /// <summary>The right-hand side with terms in place of its successors. S and D have none.</summary>
    private static LinearEquation Substitute(LinearEquation equation, int[] terms)
    {
        if (!equation.Acts)
            return new LinearEquation(equation.Label, 0, 0);
        return new LinearEquation(equation.Label, terms[equation.OnTrue], terms[equation.OnFalse]);
    }

    private static int NumberOf(LinearEquation term, Dictionary<LinearEquation, int> numbers)
    {
        int unused = numbers.Count;
        if (numbers.TryAdd(term, unused))
            return unused;
        return numbers[term];
    }
}
