using System.Runtime.InteropServices;

namespace Inseq.Search;

/// <summary>
/// Adds two tables, by a hash join. Two rows combine if they agree on the variables that both tables have. Their costs
/// are added, their shared parities are added modulo 2, and a tour is broken if either breaks it. The time is linear in
/// the rows and their combinations, and those are counted before any is made.
/// <para>The joined scope starts with the left table's, so only the right table's keys have to be rearranged.</para>
/// </summary>
internal readonly struct TableJoin
{
    private const int KeyBits = 64;

    /// <summary>Many combinations have the same key, so room is reserved for at most 2¹⁶ rows.</summary>
    private const int ReservedKeyBits = 16;

    private readonly Table left;
    private readonly Table right;
    private readonly Slot[] scope;
    private readonly ulong sharedVariables;
    private readonly ulong sharedParities;

    // By row of the right table: its key in the joined scope, and the previous row of its chain.
    private readonly ulong[] rightKeys;
    private readonly int[] previousInChain;

    // The right table's rows, by their values of the shared variables.
    private readonly Dictionary<ulong, Chain> chains = [];

    private TableJoin(Table left, Table right, Slot[] scope)
    {
        this.left = left;
        this.right = right;
        this.scope = scope;
        var places = new int[right.Scope.Length];
        for (int i = 0; i < places.Length; i++)
            places[i] = Array.IndexOf(scope, right.Scope[i]);
        sharedVariables = SharedBits(left, places, SlotKind.Variable);
        sharedParities = SharedBits(left, places, SlotKind.Parity);
        rightKeys = RearrangedKeys(right, places);
        previousInChain = new int[rightKeys.Length];
        ChainRightRows();
    }

    /// <inheritdoc cref="Table.Join"/>
    public static Table? Of(Table left, Table right, int limit)
    {
        Slot[] scope = [.. left.Scope.Union(right.Scope)];
        if (scope.Length > KeyBits)
            return null;

        var join = new TableJoin(left, right, scope);
        long combinations = join.CountCombinations();
        if (combinations > limit)
            return null;
        return join.Combine(combinations);
    }

    private static ulong SharedBits(Table left, int[] places, SlotKind kind)
    {
        ulong bits = 0;
        foreach (int place in places)
        {
            if (place < left.Scope.Length && left.Scope[place].Kind == kind)
                bits |= 1UL << place;
        }

        return bits;
    }

    private static ulong[] RearrangedKeys(Table table, int[] places)
    {
        var keys = new ulong[table.Rows.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            ulong key = table.Rows[i].Key;
            ulong rearranged = 0;
            for (int bit = 0; bit < places.Length; bit++)
                rearranged |= ((key >> bit) & 1) << places[bit];
            keys[i] = rearranged;
        }

        return keys;
    }

    private void ChainRightRows()
    {
        for (int j = 0; j < rightKeys.Length; j++)
        {
            ref Chain chain = ref CollectionsMarshal.GetValueRefOrAddDefault(
                chains,
                rightKeys[j] & sharedVariables,
                out _
            );
            previousInChain[j] = chain.Last;
            chain = new Chain(j, chain.Count + 1);
        }
    }

    /// <summary>The rows that agree with a row of the left table. The chain may be empty.</summary>
    private Chain PartnersOf(ulong leftKey)
    {
        chains.TryGetValue(leftKey & sharedVariables, out Chain partners);
        return partners;
    }

    private long CountCombinations()
    {
        long count = 0;
        foreach (Table.Row row in left.Rows)
            count += PartnersOf(row.Key).Count;
        return count;
    }

    private Table Combine(long combinations)
    {
        long reserved = Math.Min(combinations, 1L << Math.Min(scope.Length, ReservedKeyBits));
        var cheapest = new CheapestRows((int)reserved);
        Table.Row[] leftRows = left.Rows;
        Table.Row[] rightRows = right.Rows;
        for (int i = 0; i < leftRows.Length; i++)
        {
            Table.Row row = leftRows[i];
            Chain partners = PartnersOf(row.Key);
            int j = partners.Last;
            for (int taken = 0; taken < partners.Count; taken++)
            {
                ulong cancelled = row.Key & rightKeys[j] & sharedParities;
                ulong key = (row.Key | rightKeys[j]) ^ cancelled;
                cheapest.Offer(new Table.Row(key, row.Cost + rightRows[j].Cost, i, j));
                j = previousInChain[j];
            }
        }

        return new Table(scope, cheapest.ToArray(), left, right);
    }

    /// <summary>Some rows of the right table: the last of them, and how many there are.</summary>
    private readonly record struct Chain(int Last, int Count);
}
