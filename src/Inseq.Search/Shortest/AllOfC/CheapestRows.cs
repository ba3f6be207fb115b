using System.Runtime.InteropServices;

namespace Inseq.Search;

/// <summary>Collects rows, and keeps the cheapest for each key. Among equally cheap ones it keeps the first.</summary>
internal readonly struct CheapestRows(int capacity)
{
    private readonly Dictionary<ulong, Table.Row> rows = new(capacity);

    public void Offer(Table.Row row)
    {
        ref Table.Row kept = ref CollectionsMarshal.GetValueRefOrAddDefault(rows, row.Key, out bool exists);
        if (!exists || row.Cost < kept.Cost)
            kept = row;
    }

    public Table.Row[] ToArray() => [.. rows.Values];
}
