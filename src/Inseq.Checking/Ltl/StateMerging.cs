namespace Inseq.Checking;

/// <summary>Merges states of a draft that accept the same runs for a reason that is easy to see.</summary>
internal static class StateMerging
{
    /// <summary>The only edge of a state that accepts every run.</summary>
    public static DraftEdge FreeLoop(int state) => new(Label.True, state, Promises: 0);

    /// <summary>Gives the states that evidently accept every run their <see cref="FreeLoop"/>, in place.</summary>
    /// <remarks>
    /// These are the largest set that can read every letter and stay within itself without a promise, and then each
    /// state that can enter the set by every letter.
    /// </remarks>
    public static void FreeUniversalStates(List<DraftEdge>[] edges, TranslationBudget budget)
    {
        bool[] isUniversal = [.. edges.Select(_ => true)];

        bool Enters(int state, Func<DraftEdge, bool> isAllowed)
        {
            budget.Compare(edges[state].Count + 1);
            return Label.Cover(edges[state].Where(e => isUniversal[e.Target] && isAllowed(e)).Select(e => e.Label));
        }

        Settle(isUniversal, state => isUniversal[state] && Enters(state, edge => edge.Promises.IsZero));
        Settle(isUniversal, state => isUniversal[state] || Enters(state, _ => true));
        for (int state = 0; state < edges.Length; state++)
        {
            if (isUniversal[state])
                edges[state] = [FreeLoop(state)];
        }
    }

    /// <summary>The reachable part of the draft, with one state for each class of bisimilar ones.</summary>
    public static List<DraftEdge>[] Quotient(List<DraftEdge>[] edges, TranslationBudget budget)
    {
        int[] classOf = Classes(edges, budget);
        List<int> representatives = [0];
        Dictionary<int, int> numbers = new() { [classOf[0]] = 0 };
        List<List<DraftEdge>> merged = [];
        while (merged.Count < representatives.Count)
        {
            List<DraftEdge> leaving = [];
            foreach (var parallel in edges[representatives[merged.Count]].GroupBy(edge => classOf[edge.Target]))
            {
                if (numbers.TryAdd(parallel.Key, representatives.Count))
                    representatives.Add(parallel.First().Target);
                IEnumerable<Branch> branches = parallel.Select(edge => new Branch(edge.Label, Next: 0, edge.Promises));
                foreach (Branch branch in Branch.Needed(branches, budget))
                    leaving.Add(new DraftEdge(branch.Label, numbers[parallel.Key], branch.Promises));
            }
            merged.Add(leaving);
        }
        return [.. merged];
    }

    /// <summary>Updates the values until none changes. Late states come first, since most edges lead to them.</summary>
    private static void Settle(bool[] values, Func<int, bool> update)
    {
        bool hasChanged = true;
        while (hasChanged)
        {
            hasChanged = false;
            for (int state = values.Length - 1; state >= 0; state--)
            {
                bool value = update(state);
                hasChanged |= value != values[state];
                values[state] = value;
            }
        }
    }

    /// <summary>
    /// Splits one class of all states until those of a class have the same edges to the same classes.
    /// </summary>
    private static int[] Classes(List<DraftEdge>[] edges, TranslationBudget budget)
    {
        int[] classOf = new int[edges.Length];
        int count = 1;
        while (true)
        {
            Dictionary<HashSet<DraftEdge>, int> classes = new(HashSet<DraftEdge>.CreateSetComparer());
            int[] finer = new int[edges.Length];
            for (int state = 0; state < edges.Length; state++)
            {
                budget.Build(edges[state].Count);
                HashSet<DraftEdge> behaviour = [.. edges[state].Select(e => e with { Target = classOf[e.Target] })];
                classes.TryAdd(behaviour, classes.Count);
                finer[state] = classes[behaviour];
            }
            if (classes.Count == count)
                return classOf;
            count = classes.Count;
            classOf = finer;
        }
    }
}
