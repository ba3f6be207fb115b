using System.Runtime.ExceptionServices;

namespace Inseq.Checking;

/// <summary>A search through a large system on all cores, which keeps no paths.</summary>
/// <remarks>
/// It works in rounds of two phases. First each worker takes the oldest states from the queue, and sorts their targets
/// by their shard of the visited set. Then each shard goes to one worker, who adds the targets that belong there and
/// queues the new ones. So no shard needs a lock, and the lookups that follow each other are close together in memory.
/// Between rounds, every visited state has been tested for the goal, and either is in the queue or has all its targets
/// visited. While few states wait, one worker does both phases without sorting, so a deep and narrow system pays for no
/// rounds.
/// </remarks>
internal sealed class ShardedSearch
{
    private const int MostWorkers = 64;
    private const int ShardsAtOnce = 4;
    private const int MostBatchWords = 1 << 23;

    /// <summary>A round has about one target for so many visited states, so that its lookups stay as dense.</summary>
    private const int StatesForEachTarget = 12;

    private readonly PackedSystem system;
    private readonly SearchSizes sizes;
    private readonly Meter meter;
    private readonly StateQueue queue;
    private readonly SearchWorker[] workers;
    private readonly int leastBatchWords;
    private int takenShards;

    public ShardedSearch(PackedSystem system, Condition goal, SearchSizes sizes, Meter meter)
    {
        this.system = system;
        this.sizes = sizes;
        this.meter = meter;

        // The targets of a page must fit a batch several times, even if every state has all the steps that it can.
        const int PagesInBatch = 8;
        int targetWords = system.MostSteps * system.Width;
        int pageStates = Math.Max(1, sizes.BatchWords / PagesInBatch / targetWords);
        leastBatchWords = Math.Max(sizes.BatchWords, targetWords);
        queue = new StateQueue(pageStates * system.Width, meter);

        VisitedSet visited = VisitedSet.For(system, meter);
        workers = new SearchWorker[Math.Clamp(meter.Jobs, 1, MostWorkers)];
        for (int i = 0; i < workers.Length; i++)
            workers[i] = new SearchWorker(system, goal, visited, queue, meter);
    }

    private bool IsNarrow => queue.Words * system.MostSteps < sizes.SharedWords;

    /// <summary>Searches, once.</summary>
    public SearchResult Run()
    {
        workers[0].Admit(new ulong[system.Width]);
        workers[0].Flush();
        SearchResult result = ResultSoFar();
        while (queue.Words > 0 && !result.HasGoal)
        {
            if (IsNarrow)
                WorkAlone();
            else
                WorkTogether(BatchWords(result.States));
            result = ResultSoFar();
            meter.Report(result.States);
        }
        return result;
    }

    private SearchResult ResultSoFar() =>
        new(workers.Any(worker => worker.HasGoal), workers.Sum(worker => worker.States));

    /// <summary>It grows by doubling, so that few batches become garbage.</summary>
    private int BatchWords(long states)
    {
        long wanted = Math.Min(states / StatesForEachTarget * system.Width / workers.Length, MostBatchWords);
        int words = leastBatchWords;
        while (2L * words <= wanted)
            words *= 2;
        return words;
    }

    /// <summary>Goes on until there is enough to share, or it is time for a report.</summary>
    private void WorkAlone()
    {
        const int StatesBetweenReports = 1 << 12;
        SearchWorker worker = workers[0];
        long enough = worker.States + StatesBetweenReports;
        do
        {
            worker.Expand(leastBatchWords);
            worker.Admit(worker.Batch.Unsorted);
            worker.Flush();
        } while (queue.Words > 0 && IsNarrow && !worker.HasGoal && worker.States < enough);
    }

    private void WorkTogether(int batchWords)
    {
        OnEachWorker(worker =>
        {
            worker.Expand(batchWords);
            worker.Batch.Sort();
        });
        takenShards = 0;
        OnEachWorker(AdmitShards);
    }

    private void AdmitShards(SearchWorker worker)
    {
        while (true)
        {
            int end = Interlocked.Add(ref takenShards, ShardsAtOnce);
            if (end > VisitedSet.ShardCount)
                break;
            meter.Cancellation.ThrowIfCancellationRequested();
            foreach (SearchWorker sender in workers)
                worker.Admit(sender.Batch.InShards(end - ShardsAtOnce, end));
        }
        worker.Flush();
    }

    private void OnEachWorker(Action<SearchWorker> work)
    {
        try
        {
            Parallel.For(0, workers.Length, index => work(workers[index]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
