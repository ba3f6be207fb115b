using System.Numerics;

namespace Inseq.Checking;

/// <summary>
/// Drops the edges that lead to no accepting cycle, and renumbers promises so that few marks suffice.
/// </summary>
/// <remarks>
/// A run ends up in one strongly connected component, so each component can number its own promises from 0. It accepts
/// some run if it has a cycle and no promise is on all its inner edges. An edge is renumbered by the component that it
/// enters, which lets a state outside merge with its twin inside.
/// </remarks>
internal static class MarkAssignment
{
    /// <summary>Changes the edges in place, and returns the number of marks.</summary>
    public static int Apply(List<DraftEdge>[] edges, TranslationBudget budget)
    {
        int markCount = 0;
        bool[] isUseful = new bool[edges.Length];

        // For each state, the promises that count in its component; null if that accepts nothing.
        var counted = new List<BigInteger>?[edges.Length];
        foreach (List<int> component in DraftComponents.Of(edges))
        {
            HashSet<int> inside = [.. component];
            DraftEdge[] leaving = [.. component.SelectMany(state => edges[state])];
            HashSet<BigInteger> inner = [.. leaving.Where(e => inside.Contains(e.Target)).Select(e => e.Promises)];
            bool accepts = inner.Aggregate(BigInteger.MinusOne, (common, each) => common & each).IsZero;
            if (!accepts && !leaving.Any(edge => isUseful[edge.Target]))
                continue;

            List<BigInteger>? promises = accepts ? PromisesThatCount(inner, budget) : null;
            markCount = Math.Max(markCount, promises?.Count ?? Math.Min(inner.Count, 1));
            foreach (int state in component)
            {
                isUseful[state] = true;
                counted[state] = promises;
            }
        }

        TranslationBudget.RequireBits(markCount, "acceptance marks");
        for (int state = 0; state < edges.Length; state++)
        {
            IEnumerable<DraftEdge> useful = edges[state].Where(edge => isUseful[edge.Target]);
            edges[state] = [.. useful.Select(edge => Renumbered(edge, counted[edge.Target]))];
        }
        return markCount;
    }

    /// <summary>Leaves out a promise that is only made together with another: avoiding that one avoids both.</summary>
    private static List<BigInteger> PromisesThatCount(HashSet<BigInteger> inner, TranslationBudget budget)
    {
        List<BigInteger> promises = [];
        BigInteger remaining = inner.Aggregate(BigInteger.Zero, (all, each) => all | each);
        for (BigInteger promise = 1; promise <= remaining; promise <<= 1)
        {
            if ((remaining & promise).IsZero)
                continue;
            budget.Compare(inner.Count);
            BigInteger company = inner
                .Where(each => !(each & promise).IsZero)
                .Aggregate(remaining, (common, each) => common & each);
            if (company == promise)
                promises.Add(promise);
            else
                remaining ^= promise;
        }
        return promises;
    }

    private static DraftEdge Renumbered(DraftEdge edge, List<BigInteger>? counted)
    {
        if (counted is null)
            return edge with { Promises = ulong.MaxValue };

        ulong promises = 0;
        for (int mark = 0; mark < counted.Count; mark++)
        {
            if (!(edge.Promises & counted[mark]).IsZero)
                promises |= 1UL << mark;
        }
        return edge with { Promises = promises };
    }
}
