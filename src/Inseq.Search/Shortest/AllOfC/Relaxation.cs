using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// A sum of small tables that never exceeds twice a word's length, which is 2·gaps + odd letters + 2·closed tours.
/// Only the given tours are counted. A free test, one that shares no pair and that no tour depends on, can move an
/// odd degree between its successors at no cost. So it needs no variable: its successors form one class, and a class of
/// odd total degree has an odd letter.
/// </summary>
internal sealed class Relaxation
{
    /// <summary>A pair that more states than this can use gets no table, and counts half a gap for each test that must.</summary>
    private const int WidePair = 12;

    private readonly Windows windows;
    private readonly bool[] isFree,
        isOdd;
    private readonly int[] leastOfClass;

    public Relaxation(Windows windows, IReadOnlyList<Tour> tours)
    {
        (this.windows, Tours) = (windows, tours);
        RegularThread thread = windows.Thread;
        ILookup<int, (int Tour, bool Value)> conditions = Tour.ConditionsByVariable(tours);
        isFree = [.. thread.Vertices.Select(s => thread.IsTest(s) && windows.IsAlone(s) && !conditions.Contains(s))];
        leastOfClass = Classes();

        // The word starts with the root, as if an edge led there from an odd letter outside.
        isOdd = new bool[thread.StateCount];
        (Constant, isOdd[0]) = (1, true);
        foreach (int s in FreeTests)
            AddGaps(2, s, thread.Next(s, true), odd: true);
        var values = new bool[windows.VariableCount];
        for (int pair = 0; pair < windows.Pairs.Length; pair++)
            AddPair(pair, values);
        for (int tour = 0; tour < tours.Count; tour++)
        {
            foreach ((int variable, bool value) in tours[tour].Conditions)
                Tables.Add(
                    new Table(
                        [new(SlotKind.Variable, variable), new(SlotKind.Tour, tour)],
                        [new(value ? 1UL : 0, 0), new(value ? 2UL : 3, 0)]
                    )
                );
        }

        foreach (
            Slot slot in Tables.SelectMany(table => table.Scope).Where(slot => slot.Kind == SlotKind.Parity).ToHashSet()
        )
        {
            Tables.Add(new Table([slot], [new Table.Row(isOdd[slot.Index] ? 1UL : 0, 0)]));
            isOdd[slot.Index] = false;
        }

        Constant += isOdd.Count(odd => odd);
    }

    public IReadOnlyList<Tour> Tours { get; }

    public List<Table> Tables { get; } = [];

    /// <summary>The cost that depends on no variable.</summary>
    public long Constant { get; private set; }

    public IEnumerable<int> FreeTests => windows.Thread.Vertices.Where(s => isFree[s]);

    private int[] Classes()
    {
        var classes = new DisjointSets(windows.StateCount);
        foreach (int s in FreeTests)
            classes.Union(windows.Thread.Next(s, true), windows.Thread.Next(s, false));
        for (int pair = 0; pair < windows.Pairs.Length; pair++)
        {
            if (windows.Users(pair).Length > WidePair)
                classes.Union(windows.Pairs[pair].U, windows.Pairs[pair].V);
        }

        var least = new int[windows.StateCount];
        for (int letter = least.Length - 1; letter >= 0; letter--)
            least[classes.Find(letter)] = letter;
        return [.. windows.Thread.Vertices.Select(letter => least[classes.Find(letter)])];
    }

    private void AddGaps(int gaps, int u, int v, bool odd)
    {
        Constant += 2 * gaps;
        isOdd[leastOfClass[u]] ^= odd;
        isOdd[leastOfClass[v]] ^= odd;
    }

    private void AddPair(int pair, bool[] values)
    {
        (int u, int v) = windows.Pairs[pair];
        if (isFree[windows.Users(pair)[0]])
            return;
        if (windows.Users(pair).Length > WidePair)
        {
            AddGaps((windows.Users(pair).ToArray().Count(s => s != u && s != v) + 1) / 2, u, v, odd: false);
            return;
        }

        List<int> variables = windows.Variables(pair);
        if (variables.Count == 0)
        {
            AddGaps(1, u, v, odd: true);
            return;
        }

        Slot[] parities =
            leastOfClass[u] == leastOfClass[v]
                ? []
                : [new(SlotKind.Parity, leastOfClass[u]), new(SlotKind.Parity, leastOfClass[v])];
        var rows = new Table.Row[1 << variables.Count];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int bit = 0; bit < variables.Count; bit++)
                values[variables[bit]] = ((row >> bit) & 1) == 1;
            int gaps = windows.Gaps(pair, values);
            rows[row] = new Table.Row(
                (uint)row | (gaps % 2 == 1 && parities.Length > 0 ? 3UL << variables.Count : 0),
                2 * gaps
            );
        }

        Tables.Add(
            new Table([.. variables.Select(variable => new Slot(SlotKind.Variable, variable)), .. parities], rows)
        );
    }
}
