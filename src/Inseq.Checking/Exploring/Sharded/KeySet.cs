using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Inseq.Checking;

/// <summary>
/// An exact set of numbers that takes little more room than they do, and leaves no garbage as it grows.
/// </summary>
/// <remarks>
/// The hash of a key chooses a page, and in it a bucket, which one vector instruction compares with the key. A key
/// stands in the first bucket from there on that had room, going round the page. A free slot is 0. When the set is 75%
/// full it gets half as many pages again, keeps the old ones, and deals its keys out again.
/// </remarks>
internal sealed class KeySet<TKey>(Meter meter)
    where TKey : unmanaged, IBinaryInteger<TKey>, IUnsignedNumber<TKey>
{
    private const int PageSlots = 1024;
    private const int KeysForEachPage = PageSlots * 3 / 4;

    private TKey[][] pages = [meter.Allocate<TKey>(PageSlots)];
    private long count;
    private bool hasZero;

    private static int BucketSlots => Vector256<TKey>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HashOf(TKey key) => PackedState.Hash(ulong.CreateTruncating(key));

    /// <summary>Starts to fetch the bucket of a key from memory. It may lie across two cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong hash)
    {
        TKey[] page = PageOf(hash);
        ProcessorCache.Prefetch(ref page[BucketOf(hash)]);
        ProcessorCache.Prefetch(ref page[BucketOf(hash) + BucketSlots - 1]);
    }

    /// <summary>Whether the key is in the bucket that its hash chooses. If not, it may still be in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAtHome(TKey key, ulong hash) =>
        Vector256.EqualsAny(Bucket(PageOf(hash), BucketOf(hash)), Vector256.Create(key)) & (key != TKey.Zero);

    /// <summary>Adds a key, given with its hash, and says whether it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(TKey key, ulong hash)
    {
        if (key == TKey.Zero)
        {
            bool isNew = !hasZero;
            hasZero = true;
            return isNew;
        }

        TKey[] page = PageOf(hash);
        int start = BucketOf(hash);
        for (int seen = 0; seen < PageSlots; seen += BucketSlots)
        {
            Vector256<TKey> bucket = Bucket(page, start);
            if (Vector256.EqualsAny(bucket, Vector256.Create(key)))
                return false;
            uint free = Vector256.Equals(bucket, Vector256<TKey>.Zero).ExtractMostSignificantBits();
            if (free != 0)
            {
                page[start + BitOperations.TrailingZeroCount(free)] = key;
                if (++count > (long)pages.Length * KeysForEachPage)
                    Grow();
                return true;
            }
            start = (start + BucketSlots) & (PageSlots - 1);
        }

        // By rare chance, this page is full before the set is.
        Grow();
        return Add(key, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<TKey> Bucket(TKey[] page, int start) => Vector256.Create(page, start);

    /// <summary>
    /// The first slot of a bucket. The lowest bits of the hash have chosen the shard, and are left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BucketOf(ulong hash) => (int)(hash >> VisitedSet.ShardBits) & (PageSlots - BucketSlots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PageNumberOf(ulong hash) => (int)(((hash >> 32) * (uint)pages.Length) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TKey[] PageOf(ulong hash) => pages[PageNumberOf(hash)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        int oldPages = pages.Length;
        int slots = checked(oldPages * PageSlots);
        TKey[] keys = ArrayPool<TKey>.Shared.Rent(slots);
        int length = 0;
        foreach (TKey[] page in pages)
        {
            foreach (TKey key in page)
            {
                keys[length] = key;
                length += key != TKey.Zero ? 1 : 0;
            }
            Array.Clear(page);
        }

        Array.Resize(ref pages, oldPages + Math.Max(1, oldPages / 2));
        for (int page = oldPages; page < pages.Length; page++)
            pages[page] = meter.Allocate<TKey>(PageSlots);

        Deal(keys.AsSpan(0, length));
        ArrayPool<TKey>.Shared.Return(keys);
    }

    /// <summary>
    /// Puts distinct keys into the empty pages. Counting the keys of each bucket is quicker than a look at it just
    /// after a write. The few keys whose bucket is full are added in the usual way at the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deal(Span<TKey> keys)
    {
        int pageBuckets = PageSlots / BucketSlots;
        byte[] sizes = ArrayPool<byte>.Shared.Rent(pages.Length * pageBuckets);
        Array.Clear(sizes);
        int leftOver = 0;
        foreach (TKey key in keys)
        {
            ulong hash = HashOf(key);
            int page = PageNumberOf(hash);
            int start = BucketOf(hash);
            ref byte size = ref sizes[page * pageBuckets + start / BucketSlots];
            if (size < BucketSlots)
                pages[page][start + size++] = key;
            else
                keys[leftOver++] = key;
        }
        ArrayPool<byte>.Shared.Return(sizes);

        count = keys.Length - leftOver;
        foreach (TKey key in keys[..leftOver])
            Add(key, HashOf(key));
    }
}
