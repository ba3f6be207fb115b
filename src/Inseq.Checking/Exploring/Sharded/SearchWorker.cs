using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>What one core does in a <see cref="ShardedSearch"/>, and what it has found.</summary>
internal sealed class SearchWorker(
    PackedSystem system,
    Condition goal,
    VisitedSet visited,
    StateQueue queue,
    Meter meter
)
{
    private readonly PackedConditions conditions = new(system, [goal]);

    /// <summary>New states that are not in the queue yet.</summary>
    private StatePage fresh = queue.EmptyPage();

    public Batch Batch { get; } = new(system, visited, meter);

    /// <summary>The number of new states that this worker has admitted.</summary>
    public long States { get; private set; }

    public bool HasGoal { get; private set; }

    /// <summary>Takes the steps of waiting states, until none is left or a batch of this size is full.</summary>
    public void Expand(int batchWords)
    {
        Batch.Reset(batchWords);
        while (Batch.HasRoomForTargetsOf(queue.PageWords) && queue.TryTake(out StatePage? page))
        {
            meter.Cancellation.ThrowIfCancellationRequested();
            Batch.AddTargetsOf(page.States);
            queue.Recycle(page);
        }
    }

    /// <summary>Adds states to the visited set, and tests and keeps the new ones. It overwrites the span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Admit(Span<ulong> states)
    {
        int width = system.Width;
        ReadOnlySpan<ulong> added = states[..visited.KeepNew(states)];
        States += added.Length / width;
        for (int start = 0; start < added.Length; start += width)
        {
            meter.Cancellation.ThrowIfCancellationRequested();
            if (conditions.Letter(added.Slice(start, width), SystemStep.Idle) != 0)
                HasGoal = true;
        }

        while (!added.IsEmpty)
        {
            added = fresh.Append(added);
            if (fresh.IsFull)
                Flush();
        }
    }

    /// <summary>Puts the states that it has kept into the queue.</summary>
    public void Flush()
    {
        if (fresh.Length == 0)
            return;
        queue.Add(fresh);
        fresh = queue.EmptyPage();
    }
}
