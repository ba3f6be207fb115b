namespace Inseq.Search;

/// <summary>
/// Runs the <see cref="Annealer"/> beside the <see cref="TrailRounds"/>: on the other cores or, if there are none,
/// between two rounds. Each cooling starts from the best word so far. Each job counts the tours that were known when it
/// began and those that it meets itself. A job that makes the bounds meet cancels <paramref name="stop"/>.
/// </summary>
internal sealed class AnnealingJobs(Windows windows, TrailRecord record, CancellationTokenSource stop)
{
    private const int FirstSweeps = 50;
    private const int MostSweeps = 1 << 20;
    private const int TourSize = 64;

    private readonly List<Task> jobs = [];

    public bool HaveStarted => jobs.Count > 0;

    /// <summary>Cools once on this core, the more slowly the later the round.</summary>
    public void RunOnce(IEnumerable<Tour> tours, int round) => Cool([.. tours], FirstSweeps * round, new Random(round));

    public void Start(int count, IEnumerable<Tour> tours)
    {
        foreach (int seed in Enumerable.Range(1, count))
        {
            HashSet<Tour> ownTours = [.. tours];
            Task job = Task.Factory.StartNew(
                () => CoolUntilDone(ownTours, new Random(seed)),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            jobs.Add(job);
        }
    }

    /// <summary>Waits for the jobs to end, and throws what any of them threw.</summary>
    public void Stop()
    {
        stop.Cancel();
        Task.WhenAll(jobs).GetAwaiter().GetResult();
    }

    private void CoolUntilDone(HashSet<Tour> tours, Random random)
    {
        int sweeps = FirstSweeps;
        try
        {
            while (!record.IsDone)
            {
                Cool(tours, sweeps, random);
                sweeps = Math.Min(sweeps + (sweeps / 4), MostSweeps);
            }

            stop.Cancel();
        }
        catch (OperationCanceledException)
        {
            // What it found is in the record.
        }
    }

    private void Cool(HashSet<Tour> tours, int sweeps, Random random)
    {
        bool[] values = record.CopyBestValues(windows);
        new Annealer(windows, [.. tours], values).Cool(sweeps, random, stop.Token);
        tours.UnionWith(record.Offer(windows, values, TourSize));
    }
}
