namespace Inseq.Search;

/// <summary>Why no program is shorter: the tours that were counted, and the order in which the slots were taken out.</summary>
internal sealed record LowerBoundProof(
    int Bound,
    IReadOnlyList<Tour> Tours,
    IReadOnlyList<(Slot Slot, bool Dropped)> Order
);

/// <summary>
/// Minimises a <see cref="Relaxation"/> by bucket elimination (Dechter, 1999): join the tables that have a slot, and
/// take it out. The slot with the fewest neighbours goes first, so a thread whose shared pairs come in small clusters or
/// along a tree takes linear time. Where a table would grow too large a slot is dropped, which keeps the bound sound:
/// each table picks a dropped variable for itself, and a dropped parity or tour costs nothing.
/// </summary>
internal sealed class Elimination
{
    /// <summary>Every table is kept for the trace back, so past this many rows in all, only small ones are made.</summary>
    private const int RowBudget = 20_000_000,
        SmallTable = 256,
        Crowd = 200;

    private readonly Dictionary<Slot, HashSet<Table>> tablesWith = [];
    private readonly PriorityQueue<Slot, int> queue = new();
    private readonly List<(Slot, bool)> order = [];
    private readonly List<Table> finished = [];
    private readonly HashSet<Slot> neighbours = [];
    private long rowsKept;

    public Elimination(Relaxation relaxation, int rowLimit, CancellationToken cancellation)
    {
        relaxation.Tables.ForEach(Add);
        Enqueue(tablesWith.Keys);
        while (queue.TryDequeue(out Slot slot, out int width))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!tablesWith.TryGetValue(slot, out HashSet<Table>? bucket) || Width(slot) != width)
                continue;
            if (Joined(bucket, rowsKept > RowBudget ? SmallTable : rowLimit) is { } joined)
            {
                int tourCost = slot.Kind == SlotKind.Tour ? 2 * relaxation.Tours[slot.Index].Cost : 0;
                Replace(slot, [joined.Without(slot, tourCost, slot.Kind == SlotKind.Parity ? 1 : 0)], dropped: false);
            }
            else
            {
                Slot victim = bucket.SelectMany(table => table.Scope).Distinct().MaxBy(Relief);
                Replace(victim, [.. tablesWith[victim].Select(table => table.Without(victim, 0, 0))], dropped: true);
            }
        }

        Proof = new LowerBoundProof(
            (int)((relaxation.Constant + finished.Sum(table => (long)table.Rows[0].Cost) + 1) / 2),
            relaxation.Tours,
            order
        );
    }

    public LowerBoundProof Proof { get; }

    /// <summary>Whether the bound is the relaxation's true minimum.</summary>
    public bool IsExact => !Proof.Order.Any(step => step.Dropped);

    public void TraceBack(bool[] values) => finished.ForEach(table => table.TraceBack(values));

    private Table? Joined(HashSet<Table> bucket, int limit)
    {
        Table? joined = null;
        long rows = 0;
        foreach (Table table in bucket.OrderBy(table => table.Rows.Length))
        {
            if ((joined = joined is null ? table : joined.Join(table, limit)) is null)
                return null;
            rows += joined.Rows.Length;
        }

        rowsKept += rows;
        return joined;
    }

    private void Replace(Slot slot, Table[] tables, bool dropped)
    {
        order.Add((slot, dropped));
        tablesWith.Remove(slot, out HashSet<Table>? bucket);
        foreach (Table old in bucket ?? [])
        {
            foreach (Slot other in old.Scope)
                tablesWith.GetValueOrDefault(other)?.Remove(old);
        }

        rowsKept += tables.Sum(table => table.Rows.Length);
        Array.ForEach(tables, Add);
        Enqueue(tables.SelectMany(table => table.Scope).Distinct());
    }

    private void Add(Table table)
    {
        if (table.Scope.Length == 0)
            finished.Add(table);
        foreach (Slot slot in table.Scope)
        {
            tablesWith.TryAdd(slot, []);
            tablesWith[slot].Add(table);
        }
    }

    private void Enqueue(IEnumerable<Slot> slots)
    {
        foreach (Slot slot in slots)
            queue.Enqueue(slot, Width(slot));
    }

    /// <summary>How large the joined table is likely to be. Few tours are whole at once, so they add few rows.</summary>
    private int Width(Slot slot)
    {
        if (tablesWith[slot].Count > Crowd)
            return int.MaxValue / 8;
        neighbours.Clear();
        int width = 0;
        foreach (Table table in tablesWith[slot])
        {
            foreach (Slot other in table.Scope)
                width +=
                    !neighbours.Add(other) ? 0
                    : other.Kind == SlotKind.Tour ? 1
                    : 3;
        }

        return width;
    }

    /// <summary>What dropping the slot gains for what it costs. A parity is worth at most half an instruction.</summary>
    private int Relief(Slot slot) => Width(slot) * (slot.Kind == SlotKind.Parity ? 3 : 2);
}
