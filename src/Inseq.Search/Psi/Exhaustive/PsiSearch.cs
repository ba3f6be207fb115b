using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// ψ(k,n) from nothing: the greatest shortest length over all graphs that k actions can make minimal. Cheap bounds come
/// first; only a graph that survives them gets its exact length, and only one that beats the record is labelled.
/// </summary>
internal sealed class PsiSearch(int k, int n, PsiOptions options, Effort effort, Pruning pruning = Pruning.All)
{
    /// <summary>Up to here the search needs no first record and no second core, and so always finds the same witness.</summary>
    public const int Small = 6;

    private readonly Lock gate = new();
    private HardThread record = HardThread.Exact(RegularThread.S);

    public PsiResult Run()
    {
        int parts = GraphSearch.PartsFor(n);
        StateFolder? folder = options.StateFolder is { } path ? new StateFolder(path, k, n, parts) : null;
        (int shard, int shards) = options.Shard ?? (0, 1);
        int[] own = [.. Enumerable.Range(0, parts).Where(part => part % shards == shard)];
        Dictionary<int, HardThread?> loaded = own.ToDictionary(part => part, part => folder?.Load(part));
        int[] missing = [.. own.Where(part => loaded[part] is null)];
        foreach (HardThread witness in loaded.Values.OfType<HardThread>())
            Offer(witness);
        int stored = own.Length - missing.Length,
            done = 0;
        string reason = $"only shard {shard}/{shards} was searched";
        try
        {
            Offer(HillClimbing.Climb(k, n, missing.Length == 0 || n <= Small ? 0 : 150 * n * n, effort.Cancellation));
            var clock = Stopwatch.StartNew();
            Parallel.ForEach(
                Partitioner.Create(missing, loadBalance: true),
                (n <= Small ? effort with { Jobs = 1 } : effort).Parallelism,
                part =>
                {
                    new GraphSearch(k, n, pruning, () => record.Needs, Visit, effort.Cancellation).Run(part, parts);
                    folder?.Save(part, record);
                    int count = Interlocked.Increment(ref done);
                    effort.Progress?.Invoke(
                        $"{stored + count} of {own.Length} parts, record {record.Needs}, about {Wording.Duration(clock.Elapsed * (missing.Length - count) / count)} to go"
                    );
                }
            );
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(
                e.InnerExceptions.FirstOrDefault(inner => inner is not OperationCanceledException)
                    ?? e.InnerExceptions[0]
            );
        }
        catch (OperationCanceledException)
        {
            reason = $"{Effort.Stopped}, after {stored + done} of {own.Length} parts";
        }

        bool complete = stored + done == parts;
        return new PsiResult(
            record.Needs,
            complete ? record.Needs : 3L * n,
            record.Thread,
            stored > 0 && missing.Length == 0 ? PsiMethod.Stored : PsiMethod.Search,
            Grounds(complete, stored)
        )
        {
            Reason = complete ? "" : reason,
            Parts = new PsiParts(stored, done, own.Length),
            Warnings = [.. (folder?.Rejected ?? []).Select(file => file.Warning)],
        };
    }

    private static IReadOnlyList<Ground> Grounds(bool complete, int stored)
    {
        if (!complete)
            return PsiGrounds.OfUnfinishedSearch;
        if (stored > 0)
            return PsiGrounds.OfResumedSearch;
        return PsiGrounds.OfFinishedSearch;
    }

    /// <summary>An action for each state always makes the graph minimal, and the length does not depend on the actions.</summary>
    private void Visit(SmallGraph graph)
    {
        int needs = HardThread.Exact(graph.Labelled(int.MaxValue)!).Needs;
        if (needs > record.Needs && graph.Labelled(k) is { } thread)
            Offer(new HardThread(thread, needs));
    }

    private void Offer(HardThread candidate)
    {
        lock (gate)
            record = candidate.Needs > record.Needs ? candidate : record;
    }
}
