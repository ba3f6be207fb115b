using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>A visited set for states of one word, of which it stores only the low bits, the key.</summary>
/// <remarks>
/// The shard of a state is the hash of its key, in an exclusive or with the bits above the key. There are at most
/// <see cref="VisitedSet.ShardBits"/> of those. So two states with the same key and the same shard are the same state,
/// and the set is exact though a state of 42 bits takes only 32.
/// </remarks>
/// <typeparam name="TKey">It is <see cref="uint"/>, or <see cref="ulong"/> for a key that is the whole
/// state.</typeparam>
internal sealed class OneWordSet<TKey>(Meter meter) : VisitedSet
    where TKey : unmanaged, IBinaryInteger<TKey>, IUnsignedNumber<TKey>
{
    private readonly KeySet<TKey>[] shards = [.. Enumerable.Range(0, ShardCount).Select(_ => new KeySet<TKey>(meter))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void FindShards(ReadOnlySpan<ulong> states, Span<ushort> shards)
    {
        for (int i = 0; i < states.Length; i++)
            shards[i] = (ushort)ShardOf(states[i], HashOf(states[i]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int KeepNew(Span<ulong> states)
    {
        Span<ulong> hashes = stackalloc ulong[Group];
        int kept = 0;
        for (int start = 0; start < states.Length; start += Group)
        {
            Span<ulong> group = states.Slice(start, Math.Min(Group, states.Length - start));
            Prefetch(group, hashes);
            for (ulong doubtful = Doubtful(group, hashes); doubtful != 0; doubtful &= doubtful - 1)
            {
                int i = BitOperations.TrailingZeroCount(doubtful);
                if (shards[ShardOf(group[i], hashes[i])].Add(TKey.CreateTruncating(group[i]), hashes[i]))
                    states[kept++] = group[i];
            }
        }
        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prefetch(ReadOnlySpan<ulong> group, Span<ulong> hashes)
    {
        for (int i = 0; i < group.Length; i++)
        {
            ulong hash = HashOf(group[i]);
            hashes[i] = hash;
            shards[ShardOf(group[i], hash)].Prefetch(hash);
        }
    }

    /// <summary>
    /// A bit for each state that may be new. Most are not, and this finds them without a branch that is hard to
    /// predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Doubtful(ReadOnlySpan<ulong> group, ReadOnlySpan<ulong> hashes)
    {
        ulong doubtful = 0;
        for (int i = 0; i < group.Length; i++)
        {
            bool isKnown = shards[ShardOf(group[i], hashes[i])].HasAtHome(TKey.CreateTruncating(group[i]), hashes[i]);
            doubtful |= (ulong)(isKnown ? 0u : 1u) << i;
        }
        return doubtful;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HashOf(ulong state) => KeySet<TKey>.HashOf(TKey.CreateTruncating(state));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ShardOf(ulong state, ulong hash)
    {
        ulong aboveKey = Unsafe.SizeOf<TKey>() == sizeof(uint) ? state >> 32 : 0;
        return (int)((hash ^ aboveKey) % ShardCount);
    }
}
