namespace Inseq.Core;

/// <summary>
/// Gives new numbers, from 0, to some of the numbers below a bound, in the order in which they are first asked for.
/// Asking for 7, 2, 7, 5 gives 0, 1, 0, 2.
/// </summary>
/// <remarks>A struct, since the searches build millions of small threads. A copy must only be read.</remarks>
internal ref struct Renumbering(int bound)
{
    private const int Unnumbered = 0;

    /// <summary>For each original number, one more than its new one, so that a new array is all unnumbered.</summary>
    private readonly int[] numbers = new int[bound];

    private readonly int[] originals = new int[bound];

    /// <summary>How many numbers have been given out.</summary>
    public int Count { get; private set; }

    /// <summary>For each new number, the original.</summary>
    public readonly ReadOnlySpan<int> Originals => originals.AsSpan(0, Count);

    /// <summary>The new number, which is given out now if there is none yet.</summary>
    public int NumberOf(int original)
    {
        if (numbers[original] == Unnumbered)
        {
            originals[Count] = original;
            Count++;
            numbers[original] = Count;
        }
        return numbers[original] - 1;
    }

    public readonly int Original(int number) => originals[number];
}
