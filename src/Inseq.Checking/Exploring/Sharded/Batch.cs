using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>
/// The states that one worker has stepped to in a round, which it sorts by shard with a counting sort.
/// </summary>
internal sealed class Batch(PackedSystem system, VisitedSet visited, Meter meter)
{
    private readonly SystemStep[] scratch = new SystemStep[system.MostSteps];

    /// <summary>Where each shard ends in the sorted words.</summary>
    private readonly int[] ends = new int[VisitedSet.ShardCount];
    private ulong[] unsorted = [];
    private ulong[] sorted = [];
    private ushort[] shards = [];
    private int length;

    public Span<ulong> Unsorted => unsorted.AsSpan(0, length);

    /// <summary>Empties the batch, and makes sure that it has room for so many words.</summary>
    public void Reset(int words)
    {
        length = 0;
        if (words <= unsorted.Length)
            return;
        unsorted = meter.Allocate<ulong>(words);
        sorted = meter.Allocate<ulong>(words);
        shards = meter.Allocate<ushort>(words / system.Width);
    }

    public bool HasRoomForTargetsOf(int words) => length + (long)words * system.MostSteps <= unsorted.Length;

    public void AddTargetsOf(ReadOnlySpan<ulong> states) =>
        length += system.WriteTargets(states, scratch, unsorted.AsSpan(length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort()
    {
        int width = system.Width;
        ReadOnlySpan<ulong> source = Unsorted;
        Span<ulong> target = sorted;
        Span<ushort> shardOf = shards.AsSpan(0, length / width);
        visited.FindShards(source, shardOf);

        // A shard's place is first its size, then its start, and moves up to its end as the shard is filled.
        Span<int> places = ends;
        places.Clear();
        foreach (ushort shard in shardOf)
            places[shard] += width;
        int start = 0;
        foreach (ref int place in places)
        {
            int size = place;
            place = start;
            start += size;
        }

        if (width == 1)
            DealWords(source, shardOf, target, places);
        else
            DealStates(source, shardOf, target, places);
    }

    /// <summary>The sorted states of the shards from the first up to, but without, the end.</summary>
    public Span<ulong> InShards(int first, int end)
    {
        int start = first == 0 ? 0 : ends[first - 1];
        return sorted.AsSpan(start, ends[end - 1] - start);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DealWords(
        ReadOnlySpan<ulong> source,
        Span<ushort> shardOf,
        Span<ulong> target,
        Span<int> places
    )
    {
        for (int i = 0; i < source.Length; i++)
            target[places[shardOf[i]]++] = source[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DealStates(ReadOnlySpan<ulong> source, Span<ushort> shardOf, Span<ulong> target, Span<int> places)
    {
        int width = system.Width;
        for (int i = 0; i < shardOf.Length; i++)
        {
            ref int place = ref places[shardOf[i]];
            source.Slice(i * width, width).CopyTo(target[place..]);
            place += width;
        }
    }
}
