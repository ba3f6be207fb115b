namespace Inseq.Kernel;

/// <summary>
/// Twice a word's length is at least 2·gaps + odd letters + 2·(the cost of its closed tours), for some values of the
/// variables. This writes a sum of tables that is never more than that, and minimises it in the order that the evidence
/// gives. Any tours and any order give a sound bound; good ones give a sharp one.
/// </summary>
internal sealed class LowerBound(Gaps gaps, Field evidence)
{
    private const int WidePair = 12;

    private readonly Dictionary<string, HashSet<CostTable>> tablesWith = [];
    private readonly Partition classes = new(gaps.Letters);
    private long constant;

    public long Compute(CancellationToken cancellation)
    {
        ClosedTour[] tours = [.. evidence["tours"].Items().Select(tour => ClosedTour.Read(gaps, tour))];
        Rejection.Unless(
            tours.DistinctBy(tour => (tour.Anchor, string.Concat(tour.Conditions))).Count() == tours.Length,
            "a tour is listed twice"
        );
        foreach ((int index, ClosedTour tour) in tours.Index())
        {
            foreach ((int variable, bool value) in tour.Conditions)
                Add(
                    new CostTable(
                        [$"x{variable}", $"t{index}"],
                        value ? [(0b01, 0), (0b10, 0)] : [(0b00, 0), (0b11, 0)]
                    )
                );
        }

        AddGaps();
        Dictionary<string, int> tourCosts = tours
            .Index()
            .ToDictionary(entry => $"t{entry.Index}", entry => 2 * entry.Item.Cost);
        foreach (Field step in evidence["order"].Items())
        {
            cancellation.ThrowIfCancellationRequested();
            bool dropped = step.Text().StartsWith('-');
            string slot = step.Text()[(dropped ? 1 : 0)..];
            Rejection.Unless(
                tablesWith.Remove(slot, out HashSet<CostTable>? bucket),
                $"{step.Path} names no slot that is left"
            );
            foreach (
                (CostTable table, string other) in bucket.SelectMany(table =>
                    table.Slots.Select(other => (table, other))
                )
            )
                tablesWith.GetValueOrDefault(other)?.Remove(table);

            // Dropping a slot lets each table choose it freely, at no charge.
            foreach (
                CostTable table in dropped
                    ? bucket
                    : [bucket.OrderBy(table => table.Size).Aggregate((sum, next) => sum.Plus(next))]
            )
                Add(
                    table.Without(
                        slot,
                        dropped ? 0 : tourCosts.GetValueOrDefault(slot),
                        !dropped && slot[0] == 'p' ? 1 : 0
                    )
                );
        }

        Rejection.Unless(tablesWith.Count == 0, $"the order leaves out {tablesWith.Keys.FirstOrDefault()}");
        return (constant + 1) / 2;
    }

    /// <summary>Letters whose parities an unexamined choice can change together are merged first. A class with an odd total has an odd letter.</summary>
    private void AddGaps()
    {
        Automaton thread = gaps.Thread;
        HashSet<int> free =
        [
            .. Enumerable
                .Range(0, gaps.Letters)
                .Where(s => thread[s].IsTest && gaps.IsAlone(s) && !tablesWith.ContainsKey($"x{s}")),
        ];
        int[] pairs = [.. Enumerable.Range(0, gaps.Pairs.Length).Where(pair => !free.Contains(gaps.Users[pair][0]))];
        foreach (
            (int a, int b) in free.Select(s => (thread[s].OnTrue, thread[s].OnFalse))
                .Concat(pairs.Where(IsWide).Select(pair => gaps.Pairs[pair]))
        )
            classes.Merge(a, b);

        // The word starts at the root, as if a gap led there from an odd letter outside. A free test has two gaps, from itself to a successor.
        List<int> ends = [0, .. free.SelectMany(s => new[] { s, thread[s].OnTrue })];
        constant += 1 + (4L * free.Count);
        foreach (int pair in pairs)
        {
            (int u, int v) = gaps.Pairs[pair];
            if (IsWide(pair))
            {
                constant += 2 * ((gaps.Users[pair].Count(s => s != u && s != v) + 1) / 2);
            }
            else if (gaps.Variables(pair) is [_, ..] variables)
            {
                string[] parities =
                    classes.Least(u) == classes.Least(v) ? [] : [$"p{classes.Least(u)}", $"p{classes.Least(v)}"];
                Add(
                    new CostTable(
                        [.. variables.Select(variable => $"x{variable}"), .. parities],
                        Enumerable
                            .Range(0, 1 << variables.Length)
                            .Select(row =>
                            {
                                int count = gaps.Count(pair, variable =>
                                    ((row >> Array.IndexOf(variables, variable)) & 1) == 1
                                );
                                return (
                                    (uint)row
                                        | (count % 2 == 1 && parities.Length > 0 ? 0b11UL << variables.Length : 0),
                                    2L * count
                                );
                            })
                    )
                );
            }
            else
            {
                constant += 2;
                ends.AddRange([u, v]);
            }
        }

        foreach ((int least, int count) in ends.CountBy(classes.Least))
        {
            if (tablesWith.ContainsKey($"p{least}"))
                Add(new CostTable([$"p{least}"], [((ulong)count % 2, 0)]));
            else
                constant += count % 2;
        }
    }

    /// <summary>Such a pair has no table. Each test with both its letters as other successors has an arm there, and a gap holds two.</summary>
    private bool IsWide(int pair) => gaps.Users[pair].Length > WidePair;

    private void Add(CostTable table)
    {
        constant += table.Slots.Length == 0 ? table.Least : 0;
        foreach (string slot in table.Slots)
        {
            tablesWith.TryAdd(slot, []);
            tablesWith[slot].Add(table);
        }
    }
}
