namespace Inseq.Kernel;

/// <summary>An equivalence on 0..n-1 that only grows. A class is named by its least member.</summary>
internal sealed class Partition(int count)
{
    private readonly int[] lesser = [.. Enumerable.Range(0, count)];

    public int Least(int member)
    {
        while (lesser[member] != member)
            member = lesser[member] = lesser[lesser[member]];
        return member;
    }

    public void Merge(int a, int b)
    {
        (a, b) = (Least(a), Least(b));
        lesser[Math.Max(a, b)] = Math.Min(a, b);
    }
}
