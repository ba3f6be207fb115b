namespace Inseq.Kernel;

/// <summary>
/// The least cost for each setting of some slots that can occur. A slot is named by a letter and a number: x for a
/// variable, p for the parity of a class of letters, and t for whether a tour is broken. Bit i of a key is slot i.
/// </summary>
internal sealed class CostTable
{
    private const int CombinationLimit = 1 << 24;

    private readonly Dictionary<ulong, long> costs = [];

    public CostTable(string[] slots, IEnumerable<(ulong Key, long Cost)> rows)
    {
        Rejection.Unless(slots.Length <= 64, "the order makes a table of more than 64 slots");
        Slots = slots;
        int count = 0;
        foreach ((ulong key, long cost) in rows)
        {
            Rejection.Unless(++count <= CombinationLimit, "the order makes a table that is too large to check");
            costs[key] = Math.Min(cost, costs.GetValueOrDefault(key, long.MaxValue));
        }
    }

    public string[] Slots { get; }

    public int Size => costs.Count;

    public long Least => costs.Values.Min();

    /// <summary>The sum of two tables. They agree on variables, add parities, and break a tour if either does.</summary>
    public CostTable Plus(CostTable other)
    {
        string[] slots = [.. Slots.Union(other.Slots)];
        ulong Shared(char kind) =>
            Slots
                .Intersect(other.Slots)
                .Where(slot => slot[0] == kind)
                .Aggregate(0UL, (mask, slot) => mask | (1UL << Array.IndexOf(slots, slot)));

        (ulong variables, ulong parities) = (Shared('x'), Shared('p'));
        ILookup<ulong, (ulong Key, long Cost)> matching = other.RowsOver(slots).ToLookup(row => row.Key & variables);
        return new CostTable(
            slots,
            costs.SelectMany(
                a => matching[a.Key & variables],
                (a, b) => (((a.Key | b.Key) & ~parities) | ((a.Key ^ b.Key) & parities), a.Value + b.Cost)
            )
        );
    }

    /// <summary>Takes a slot out, and charges each row for its bit.</summary>
    public CostTable Without(string slot, int costIfClear, int costIfSet)
    {
        int bit = Array.IndexOf(Slots, slot);
        string[] slots = [.. Slots.Where(other => other != slot)];
        return new CostTable(
            slots,
            RowsOver(slots)
                .Zip(costs.Keys, (row, key) =>
                    (row.Key, row.Cost + (((key >> bit) & 1) == 0 ? costIfClear : costIfSet))
                )
        );
    }

    /// <summary>The rows with their bits moved to where the slots stand in another list.</summary>
    private IEnumerable<(ulong Key, long Cost)> RowsOver(string[] slots)
    {
        int[] places = [.. Slots.Select(slot => Array.IndexOf(slots, slot))];
        foreach ((ulong key, long cost) in costs)
        {
            ulong moved = 0;
            for (int bit = 0; bit < places.Length; bit++)
                moved |= places[bit] < 0 ? 0 : ((key >> bit) & 1) << places[bit];
            yield return (moved, cost);
        }
    }
}
