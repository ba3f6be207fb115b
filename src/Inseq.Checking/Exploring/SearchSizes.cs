namespace Inseq.Checking;

/// <summary>When a search changes its method. No result depends on these sizes, and tests make them tiny.</summary>
/// <param name="OrderedStates">A system with more states than this goes to the <see cref="ShardedSearch"/>.</param>
/// <param name="SharedWords">The cores share a round if its targets can have so many words.</param>
/// <param name="BatchWords">The room that a worker has at first for the targets of a round.</param>
internal sealed record SearchSizes(int OrderedStates, int SharedWords, int BatchWords)
{
    public static SearchSizes Usual { get; } = new(OrderedStates: 1 << 16, SharedWords: 1 << 15, BatchWords: 1 << 17);
}
