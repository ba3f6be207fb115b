using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>A visited set for states of several words. Each shard is a table that stores them whole.</summary>
internal sealed class ManyWordSet(int width, Meter meter) : VisitedSet
{
    private readonly StateTable[] tables =
    [
        .. Enumerable.Range(0, ShardCount).Select(_ => new StateTable(width, meter)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void FindShards(ReadOnlySpan<ulong> states, Span<ushort> shards)
    {
        for (int i = 0; i * width < states.Length; i++)
            shards[i] = (ushort)(PackedState.Hash(states.Slice(i * width, width)) % ShardCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int KeepNew(Span<ulong> states)
    {
        Span<ulong> hashes = stackalloc ulong[Group];
        int kept = 0;
        for (int start = 0; start < states.Length; start += Group * width)
        {
            int count = Math.Min(Group, (states.Length - start) / width);
            for (int i = 0; i < count; i++)
                hashes[i] = PackedState.Hash(states.Slice(start + i * width, width));
            foreach (ulong hash in hashes[..count])
                tables[hash % ShardCount].Prefetch(hash);

            for (int i = 0; i < count; i++)
            {
                Span<ulong> state = states.Slice(start + i * width, width);
                StateTable table = tables[hashes[i] % ShardCount];
                int next = table.Count;
                if (table.Add(state, hashes[i]) != next)
                    continue;
                state.CopyTo(states[kept..]);
                kept += width;
            }
        }
        return kept;
    }
}
