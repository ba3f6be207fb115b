using System.Runtime.InteropServices;

namespace Inseq.Search;

/// <summary>What a bit of a table's key stands for, which says how two tables combine it.</summary>
internal enum SlotKind : byte
{
    /// <summary>A variable: the tables must agree on it.</summary>
    Variable,

    /// <summary>The parity of a class of letters: the bits are added.</summary>
    Parity,

    /// <summary>Whether a tour is broken: one table that breaks it is enough.</summary>
    Tour,
}

/// <summary>A bit of a key. For a parity the index is the class's least letter, and for a tour its place in the list.</summary>
internal readonly record struct Slot(SlotKind Kind, int Index);

/// <summary>
/// Part of a word's cost, in half instructions: the least for each setting of the slots that can occur. Each row
/// remembers the rows that it came from, so that the best choices can be traced back.
/// </summary>
internal sealed class Table(Slot[] scope, Table.Row[] rows, Table? left = null, Table? right = null)
{
    public Slot[] Scope => scope;

    public Row[] Rows => rows;

    private Table? Left => left;

    private Table? Right => right;

    /// <summary>Null if that would combine more pairs of rows than the limit, or need a key of more than 64 bits.</summary>
    public Table? Join(Table other, int limit)
    {
        Slot[] joined = [.. scope.Union(other.Scope)];
        if (joined.Length > 64)
            return null;
        int[] places = Array.ConvertAll(other.Scope, slot => Array.IndexOf(joined, slot));
        ulong shared = 0,
            parities = 0;
        foreach (int place in places.Where(place => place < scope.Length))
        {
            shared |= (joined[place].Kind == SlotKind.Variable ? 1UL : 0) << place;
            parities |= (joined[place].Kind == SlotKind.Parity ? 1UL : 0) << place;
        }

        // The other's rows are chained by the variables that both tables have.
        var keys = new ulong[other.Rows.Length];
        var earlier = new int[keys.Length];
        var chains = new Dictionary<ulong, (int Last, int Count)>();
        for (int j = 0; j < keys.Length; j++)
        {
            for (int bit = 0; bit < places.Length; bit++)
                keys[j] |= ((other.Rows[j].Key >> bit) & 1) << places[bit];
            ref (int Last, int Count) chain = ref CollectionsMarshal.GetValueRefOrAddDefault(
                chains,
                keys[j] & shared,
                out _
            );
            (earlier[j], chain) = (chain.Last, (j, chain.Count + 1));
        }

        long combinations = rows.Sum(row => (long)chains.GetValueOrDefault(row.Key & shared).Count);
        if (combinations > limit)
            return null;
        var best = new Cheapest((int)Math.Min(combinations, 1L << Math.Min(joined.Length, 16)));
        for (int i = 0; i < rows.Length; i++)
        {
            for (
                (int j, int count) = chains.GetValueOrDefault(rows[i].Key & shared);
                count > 0;
                j = earlier[j], count--
            )
                best.Offer(
                    new Row(
                        (rows[i].Key | keys[j]) ^ (rows[i].Key & keys[j] & parities),
                        rows[i].Cost + other.Rows[j].Cost,
                        i,
                        j
                    )
                );
        }

        return new Table(joined, best.ToArray(), this, other);
    }

    /// <summary>Takes a slot out, charging each row for its bit.</summary>
    public Table Without(Slot slot, int costIfClear, int costIfSet)
    {
        int place = Array.IndexOf(scope, slot);
        ulong below = (1UL << place) - 1;
        var best = new Cheapest(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            ulong key = rows[i].Key;
            best.Offer(
                new Row(
                    (key & below) | ((key >> 1) & ~below),
                    rows[i].Cost + (((key >> place) & 1) == 0 ? costIfClear : costIfSet),
                    i
                )
            );
        }

        return new Table([.. scope[..place], .. scope[(place + 1)..]], best.ToArray(), this);
    }

    /// <summary>Sets the variables to the values behind the first row.</summary>
    public void TraceBack(bool[] values)
    {
        var pending = new Stack<(Table Table, Row Row)>([(this, rows[0])]);
        while (pending.TryPop(out (Table Table, Row Row) at))
        {
            if (at.Table.Right is { } second)
                pending.Push((second, second.Rows[at.Row.Right]));
            if (at.Table.Left is { } first)
            {
                pending.Push((first, first.Rows[at.Row.Left]));
                continue;
            }

            for (int bit = 0; bit < at.Table.Scope.Length; bit++)
            {
                if (at.Table.Scope[bit].Kind == SlotKind.Variable)
                    values[at.Table.Scope[bit].Index] = ((at.Row.Key >> bit) & 1) == 1;
            }
        }
    }

    internal readonly record struct Row(ulong Key, int Cost, int Left = 0, int Right = 0);

    private readonly struct Cheapest(int capacity)
    {
        private readonly Dictionary<ulong, Row> rows = new(capacity);

        public void Offer(Row row)
        {
            ref Row kept = ref CollectionsMarshal.GetValueRefOrAddDefault(rows, row.Key, out bool exists);
            if (!exists || row.Cost < kept.Cost)
                kept = row;
        }

        public Row[] ToArray() => [.. rows.Values];
    }
}
