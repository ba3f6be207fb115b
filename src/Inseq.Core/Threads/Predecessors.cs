namespace Inseq.Core;

/// <summary>The steps of a thread backwards, in flat arrays. S and D are their own predecessors.</summary>
internal readonly struct Predecessors
{
    private readonly int[] starts;
    private readonly int[] sources;

    /// <summary>With a filter, only the steps of the states that pass it.</summary>
    public Predecessors(RegularThread thread, Predicate<int>? filter = null)
    {
        ReadOnlySpan<int> successors = thread.Successors;
        starts = new int[successors.Length + 1];
        for (int step = 0; step < successors.Length; step++)
        {
            if (filter?.Invoke(step / 2) != false)
                starts[(2 * successors[step]) + (step & 1)]++;
        }

        for (int slot = 1; slot < starts.Length; slot++)
            starts[slot] += starts[slot - 1];
        sources = new int[starts[^1]];
        for (int step = 0; step < successors.Length; step++)
        {
            if (filter?.Invoke(step / 2) != false)
                sources[--starts[(2 * successors[step]) + (step & 1)]] = step / 2;
        }
    }

    /// <summary>A state occurs once for each reply that leads from it to this one.</summary>
    public ReadOnlySpan<int> Of(int state) => Slots(2 * state, 2);

    public ReadOnlySpan<int> Of(int state, bool reply) => Slots((2 * state) + (reply ? 0 : 1), 1);

    private ReadOnlySpan<int> Slots(int first, int count) =>
        sources.AsSpan(starts[first], starts[first + count] - starts[first]);
}
