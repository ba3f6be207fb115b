namespace Inseq.Checking;

/// <summary>When a search changes its method. No verdict depends on these sizes, and tests make them tiny.</summary>
/// <param name="OrderedStates">A system with more states than this goes to the <see cref="ShardedSearch"/>.</param>
/// <param name="SharedWords">The cores share a round if its targets can have so many words.</param>
/// <param name="BatchWords">The room that a worker has at first for the targets of a round.</param>
internal sealed record SearchSizes(int OrderedStates, int SharedWords, int BatchWords)
{
    public static SearchSizes Usual { get; } =
        new(OrderedStates: 1 << 16, SharedWords: 1 << 15, BatchWords: 1 << 17) { ScoutSteps = 1 << 17 };

    /// <summary>How many steps the <see cref="Scout"/> may try before the sharded search starts.</summary>
    public int ScoutSteps { get; init; }

    /// <summary>After the scout's success, the search for a shortest path may store so many words of states.</summary>
    public int WordsForShortest { get; init; } = 1 << 22;
}
