using System.Diagnostics;
using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Holds one check to its allowance, and knows how far it has come.</summary>
internal sealed class Meter(Allowance allowance)
{
    /// <summary>Smaller arrays are not worth a look at the memory in use.</summary>
    private const long SmallArray = 1 << 16;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.2);

    private readonly long start = Stopwatch.GetTimestamp();
    private TimeSpan nextReport = Pause;

    public int Jobs => allowance.Jobs;

    public CancellationToken Cancellation => allowance.Cancellation;

    /// <summary>The most states that have been reported.</summary>
    public long States { get; private set; }

    /// <summary>An engine calls this every few thousand states, from one thread at a time.</summary>
    /// <exception cref="OperationCanceledException">Time is up.</exception>
    public void Report(long states)
    {
        States = Math.Max(States, states);
        Cancellation.ThrowIfCancellationRequested();

        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        if (allowance.Progress is not { } report || elapsed < nextReport)
            return;
        nextReport = elapsed + Pause;
        report($"{Wording.Count(States, "state")} so far, {Wording.Duration(elapsed)}");
    }

    /// <summary>An array of zeros. It is refused before the operating system would end the process for it.</summary>
    /// <exception cref="InsufficientMemoryException">It does not fit the allowance.</exception>
    public T[] Allocate<T>(long length)
    {
        long bytes = length * Unsafe.SizeOf<T>();
        if (length > Array.MaxLength || (bytes > SmallArray && !HasRoomFor(bytes)))
            throw new InsufficientMemoryException();
        return new T[length];
    }

    private bool HasRoomFor(long bytes)
    {
        long limit = allowance.Memory ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3;
        return GC.GetTotalMemory(forceFullCollection: false) + bytes <= limit
            || GC.GetTotalMemory(forceFullCollection: true) + bytes <= limit;
    }
}
