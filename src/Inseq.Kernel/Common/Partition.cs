namespace Inseq.Kernel.Common;

/// <summary>
/// An equivalence on the numbers below a count, which only grows (union-find). Each member points to a lesser one of
/// its class, and the least to itself. A step takes logarithmic time on average.
/// </summary>
internal sealed class Partition(int count)
{
    private readonly int[] lesser = [.. Enumerable.Range(0, count)];

    /// <summary>The least member of the class, which names it.</summary>
    public int ClassOf(int member)
    {
        while (lesser[member] != member)
        {
            lesser[member] = lesser[lesser[member]]; // Halves the way for the next time.
            member = lesser[member];
        }

        return member;
    }

    public void Merge(int first, int second)
    {
        int firstClass = ClassOf(first);
        int secondClass = ClassOf(second);
        lesser[Math.Max(firstClass, secondClass)] = Math.Min(firstClass, secondClass);
    }
}
