namespace Inseq.Search;

/// <summary>
/// The tables that <see cref="Elimination"/> has left. A slot's bucket holds exactly those that have the slot. A table
/// without slots is finished: it has one row, whose cost is final.
/// </summary>
internal sealed class Buckets
{
    /// <summary>A bucket of more tables than this is not measured, as that would take quadratic time in all.</summary>
    private const int Crowd = 200;

    /// <summary>More than any measured width, and still safe to multiply by a small weight.</summary>
    private const int WidthOfCrowd = int.MaxValue / 8;

    // Few tours are whole at once, so a tour's slot adds fewer rows than another.
    private const int WidthOfTour = 1;
    private const int WidthOfOtherSlot = 3;

    private readonly Dictionary<Slot, HashSet<Table>> tablesWith = [];

    // Reused, since widths are asked for all the time.
    private readonly HashSet<Slot> neighbours = [];

    public IEnumerable<Slot> Slots => tablesWith.Keys;

    public List<Table> Finished { get; } = [];

    public HashSet<Table> this[Slot slot] => tablesWith[slot];

    public bool Contains(Slot slot) => tablesWith.ContainsKey(slot);

    public void Add(Table table)
    {
        if (table.Scope.Length == 0)
            Finished.Add(table);
        foreach (Slot slot in table.Scope)
        {
            if (!tablesWith.TryGetValue(slot, out HashSet<Table>? bucket))
            {
                bucket = [];
                tablesWith.Add(slot, bucket);
            }

            bucket.Add(table);
        }
    }

    /// <summary>Removes the slot, and every table that has it.</summary>
    public void Remove(Slot slot)
    {
        foreach (Table table in tablesWith[slot])
        {
            foreach (Slot other in table.Scope)
            {
                if (other != slot)
                    tablesWith[other].Remove(table);
            }
        }

        tablesWith.Remove(slot);
    }

    /// <summary>A measure of how large the join of the slot's bucket is likely to be.</summary>
    public int Width(Slot slot)
    {
        HashSet<Table> bucket = tablesWith[slot];
        if (bucket.Count > Crowd)
            return WidthOfCrowd;

        neighbours.Clear();
        int width = 0;
        foreach (Table table in bucket)
        {
            foreach (Slot other in table.Scope)
            {
                if (neighbours.Add(other))
                    width += WidthOf(other.Kind);
            }
        }

        return width;
    }

    private static int WidthOf(SlotKind kind)
    {
        if (kind == SlotKind.Tour)
            return WidthOfTour;
        return WidthOfOtherSlot;
    }
}
