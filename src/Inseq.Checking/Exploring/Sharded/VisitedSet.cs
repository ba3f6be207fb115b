namespace Inseq.Checking;

/// <summary>An exact set of packed states. It is cut into shards, and each state belongs in one of them.</summary>
/// <remarks>Several threads may add states at once, as long as no two of them touch the same shard.</remarks>
internal abstract class VisitedSet
{
    public const int ShardBits = 10;
    public const int ShardCount = 1 << ShardBits;

    /// <summary>So many states are fetched from memory together. A word has a bit for each of them.</summary>
    protected const int Group = 64;

    /// <summary>The leanest set for the states of a system.</summary>
    public static VisitedSet For(PackedSystem system, Meter meter)
    {
        if (system.Bits <= 32 + ShardBits)
            return new OneWordSet<uint>(meter);
        if (system.Width == 1)
            return new OneWordSet<ulong>(meter);
        return new ManyWordSet(system.Width, meter);
    }

    /// <summary>Writes the shard of each of the states.</summary>
    public abstract void FindShards(ReadOnlySpan<ulong> states, Span<ushort> shards);

    /// <summary>
    /// Adds the states, moves those that were new to the front, and returns the number of their words.
    /// </summary>
    public abstract int KeepNew(Span<ulong> states);
}
