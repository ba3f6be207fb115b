using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Has the rest of a domain evaluated ahead in batches, and gives those back in order.</summary>
internal sealed class Helpers(CaseWalk cases, Routine routine, Level level, Portions portions, TimeSpan timeForEach)
    : IDisposable
{
    private const int LargestBatch = 100_000;

    /// <summary>Long enough to pay for the handing over, and short enough for the owner to do it again.</summary>
    private static readonly TimeSpan TimeForBatch = TimeSpan.FromMilliseconds(20);

    private readonly Queue<Worker<Batch>> ahead = new();

    /// <summary>There are more batches than cores, so that no core waits for the owner.</summary>
    private readonly SemaphoreSlim cores = new(cases.Run.Effort.Jobs);

    private int batchSize = SizeFor(timeForEach);

    /// <summary>The next batch, once its helper is done with it. Null after the last.</summary>
    public Batch? Next()
    {
        while (ahead.Count < 2 * cases.Run.Effort.Jobs && portions.Next(batchSize) is { } members)
            ahead.Enqueue(new Worker<Batch>(stop => Evaluate(members, stop), cases.Run.Cancellation));
        if (!ahead.TryPeek(out Worker<Batch>? first))
            return null;

        first.Wait(Timeout.InfiniteTimeSpan, cases.Run.Cancellation);
        cases.Run.Cancellation.ThrowIfCancellationRequested();
        ahead.Dequeue().Dispose();

        Batch batch = first.Result();
        if (batch.Done is { } done)
            batchSize = SizeFor(done.Time / batch.Portion.Count);
        return batch;
    }

    /// <summary>
    /// Stops the helpers that are still at work. They share nothing that the owner needs to wait for.
    /// </summary>
    public void Dispose()
    {
        foreach (Worker<Batch> helper in ahead)
        {
            helper.Cancel();
            helper.Dispose();
        }
    }

    private static int SizeFor(TimeSpan timeForEach) =>
        (int)Math.Clamp(TimeForBatch.Ticks / Math.Max(timeForEach.Ticks, 1), 1, LargestBatch);

    private Batch Evaluate(Portion members, CancellationToken stop)
    {
        cores.Wait(stop);
        try
        {
            return Batch.Evaluate(cases.ForHelper(stop), routine, level, members);
        }
        finally
        {
            cores.Release();
        }
    }
}
