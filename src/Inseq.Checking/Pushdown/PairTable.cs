namespace Inseq.Checking;

/// <summary>Numbers pairs of numbers from 0, in the order in which they are first added.</summary>
internal sealed class PairTable(Meter meter)
{
    private readonly StateTable table = new(width: 1, meter);

    public int Count => table.Count;

    public int First(int pair) => (int)(table[pair][0] >> 32);

    public int Second(int pair) => (int)table[pair][0];

    public int Add(int first, int second) => table.Add([Word(first, second)]);

    public int? Find(int first, int second) => table.Find([Word(first, second)]);

    private static ulong Word(int first, int second) => ((ulong)(uint)first << 32) | (uint)second;
}
