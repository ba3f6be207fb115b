using System.Diagnostics;
using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Holds one check to its allowance, and knows how far it has come.</summary>
internal sealed class Meter(Allowance allowance)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.2);
    private static readonly TimeSpan MemoryPause = TimeSpan.FromSeconds(0.02);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly MemoryGuard memory = new(allowance.Memory);
    private TimeSpan nextReport = Pause;
    private TimeSpan nextMemoryCheck = MemoryPause;

    public int Jobs => allowance.Jobs;

    public CancellationToken Cancellation => allowance.Cancellation;

    /// <summary>The most states that have been reported.</summary>
    public long States { get; private set; }

    /// <summary>An engine calls this every few thousand states, from one thread at a time.</summary>
    /// <exception cref="OperationCanceledException">Time is up.</exception>
    /// <exception cref="UndecidedException">They are more than are allowed.</exception>
    /// <exception cref="InsufficientMemoryException">The heap has outgrown the allowance.</exception>
    public void Report(long states)
    {
        States = Math.Max(States, states);
        Cancellation.ThrowIfCancellationRequested();
        if (States > allowance.States)
            throw new UndecidedException($"the search was allowed only {Wording.Count(allowance.States, "state")}");

        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        if (elapsed >= nextMemoryCheck)
        {
            // An engine also has lists and dictionaries, which do not come from Allocate.
            nextMemoryCheck = elapsed + MemoryPause;
            memory.RequireRoom(bytes: 0);
        }

        if (allowance.Progress is not { } report || elapsed < nextReport)
            return;
        nextReport = elapsed + Pause;
        report($"{Wording.Count(States, "state")} so far, {Wording.Duration(elapsed)}");
    }

    /// <summary>An array of zeros, for any thread.</summary>
    /// <exception cref="InsufficientMemoryException">It does not fit the allowance.</exception>
    public T[] Allocate<T>(long length)
    {
        if (length > Array.MaxLength)
            throw new InsufficientMemoryException();
        memory.Reserve(length * Unsafe.SizeOf<T>());
        return new T[length];
    }
}
