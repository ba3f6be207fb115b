namespace Inseq.Checking;

/// <summary>Ends a check that needs too much memory, before the operating system would end the process.</summary>
/// <remarks>
/// A look at the heap is slow beside the allocation of a small page. So each look gives a credit, a small part of the
/// room that is left, and the next look comes when that is spent. Threads may share a guard.
/// </remarks>
/// <param name="allowed">The most bytes that the heap may hold, if the user has said so.</param>
internal sealed class MemoryGuard(long? allowed)
{
    private const long FirstCredit = 1 << 16;
    private const long MostCredit = 1 << 24;

    /// <summary>So much may be used however busy the machine is.</summary>
    private const long Modest = 1 << 28;

    /// <summary>
    /// The runtime can crash if a tiny heap is nearly full, so it always keeps so much, or three quarters.
    /// </summary>
    private const long LeastSpare = 24 << 20;

    private long credit = FirstCredit;

    /// <exception cref="InsufficientMemoryException">There is no room for so many more bytes.</exception>
    public void Reserve(long bytes)
    {
        if (Interlocked.Add(ref credit, -bytes) < 0)
            RequireRoom(bytes);
    }

    /// <summary>Looks at the heap, whatever the credit is.</summary>
    /// <exception cref="InsufficientMemoryException">There is no room for so many more bytes.</exception>
    public void RequireRoom(long bytes)
    {
        long room = Limit() - GC.GetTotalMemory(forceFullCollection: false) - bytes;
        if (room < 0)
        {
            GC.Collect();
            long limit = Limit();
            room = limit - GC.GetTotalMemory(forceFullCollection: false) - bytes;

            // With less room than this, the check would do little else than collect.
            if (room < limit / 32)
                throw new InsufficientMemoryException();
        }
        Volatile.Write(ref credit, Math.Min(room / 8, MostCredit));
    }

    /// <summary>The most that the heap may hold.</summary>
    /// <param name="total">What the runtime may have: the machine's memory, a container's, or its hard limit.</param>
    /// <param name="heap">The size of the heap at some moment.</param>
    /// <param name="free">What the machine or the container could still spare at that moment.</param>
    internal static long Limit(long total, long heap, long free)
    {
        long spare = Math.Max(total / 8, Math.Min(LeastSpare, total / 4 * 3));
        return Math.Min(total - spare, Math.Max(heap + free, Modest));
    }

    private long Limit()
    {
        // These figures are from the last collection. Before the first, the machine counts as empty.
        GCMemoryInfo info = GC.GetGCMemoryInfo();
        long free = info.HighMemoryLoadThresholdBytes - info.MemoryLoadBytes;
        return Math.Min(Limit(info.TotalAvailableMemoryBytes, info.HeapSizeBytes, free), allowed ?? long.MaxValue);
    }
}
