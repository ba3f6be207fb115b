using System.Runtime.CompilerServices;

namespace Inseq.Core;

/// <summary>Minimises a thread by Hopcroft's partition refinement.</summary>
/// <remarks>
/// <para>
/// The states start in blocks by their <see cref="Fingerprints"/>. A block then serves as a splitter: for each reply,
/// the states that lead into it are parted from their block-mates that do not. In <c>a o a o S</c> the two states that
/// do a start together, and the splitter {S} parts them.
/// </para>
/// <para>
/// Invariant: equal states share a block. And if a reply leads two block-mates into different blocks, then one of
/// those two is still waiting to serve. So when none is waiting, the blocks are the residuals.
/// </para>
/// <para>
/// Cost: O(n log n). Of a block that is split, only the smaller part has to serve anew, so each state is in O(log n)
/// splitters. <see cref="ApproximationClasses"/> is the reference.
/// </para>
/// </remarks>
internal sealed class Refinement
{
    /// <summary>Below this many states, hashing saves nothing, and the first blocks go by the label alone.</summary>
    private const int LargeThread = 1000;

    private const int FingerprintDepth = 6;

    private readonly StatePartition partition;
    private readonly Predecessors predecessors;
    private readonly Stack<int> splitters = new();

    /// <summary>Room for the states that lead into a splitter.</summary>
    private readonly List<int> sources = [];

    private Refinement(RegularThread thread, StatePartition partition)
    {
        this.partition = partition;

        // A state that is alone cannot be split off, so only the steps of the others matter.
        predecessors = new Predecessors(thread, state => !partition.IsAlone(state));
        AddFirstSplitters(thread);
    }

    /// <summary>The minimal thread.</summary>
    public static RegularThread Quotient(RegularThread thread, CancellationToken cancellation)
    {
        if (thread.StateCount < LargeThread)
            return Quotient(thread, depth: 0, cancellation);
        return Quotient(thread, FingerprintDepth, cancellation);
    }

    /// <summary>The depth of the fingerprints changes the time, and never the result.</summary>
    public static RegularThread Quotient(RegularThread thread, int depth, CancellationToken cancellation)
    {
        int[] groups = Fingerprints.Groups(thread, depth, out int groupCount);
        if (groupCount == thread.StateCount)
            return thread;

        var partition = new StatePartition(groups, groupCount);
        new Refinement(thread, partition).Refine(cancellation);
        if (partition.IsDiscrete)
            return thread;
        return MergeBlocks(thread, partition);
    }

    /// <summary>The thread with one state for each block.</summary>
    private static RegularThread MergeBlocks(RegularThread thread, StatePartition partition)
    {
        // The states are numbered breadth first, so the blocks in order of their first state are too.
        var blocks = new Renumbering(partition.BlockCount);
        var labels = new int[partition.BlockCount];
        var successors = new int[2 * partition.BlockCount];
        var originals = new int[partition.BlockCount];
        int merged = 0;
        for (int state = 0; merged < partition.BlockCount; state++)
        {
            bool isFirstOfBlock = blocks.NumberOf(partition.BlockOf(state)) == merged;
            if (!isFirstOfBlock)
                continue;

            int onTrue = partition.BlockOf(thread.Next(state, true));
            int onFalse = partition.BlockOf(thread.Next(state, false));
            originals[merged] = state;
            labels[merged] = thread.Labels[state];
            successors[RegularThread.StepIndex(merged, true)] = blocks.NumberOf(onTrue);
            successors[RegularThread.StepIndex(merged, false)] = blocks.NumberOf(onFalse);
            merged++;
        }

        // A block is called after its first state that has a name.
        for (int state = 0; thread.Names is { } names && state < thread.StateCount; state++)
        {
            int block = blocks.NumberOf(partition.BlockOf(state));
            if (names.Has(state) && !names.Has(originals[block]))
                originals[block] = state;
        }
        return thread.Merged(labels, successors, originals);
    }

    /// <summary>Each block that could split another has to serve once.</summary>
    private void AddFirstSplitters(RegularThread thread)
    {
        var isWaiting = new bool[partition.BlockCount];
        for (int state = 0; state < thread.StateCount; state++)
        {
            if (partition.IsAlone(state))
                continue;
            AddOnce(partition.BlockOf(thread.Next(state, true)));
            AddOnce(partition.BlockOf(thread.Next(state, false)));
        }

        void AddOnce(int block)
        {
            if (isWaiting[block])
                return;
            isWaiting[block] = true;
            splitters.Push(block);
        }
    }

    private void Refine(CancellationToken cancellation)
    {
        while (!partition.IsDiscrete && splitters.TryPop(out int splitter))
        {
            cancellation.ThrowIfCancellationRequested();
            SplitBy(splitter, reply: true);
            SplitBy(splitter, reply: false);
        }
    }

    // A command makes one refinement, which would be over before the runtime optimised its many small calls.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitBy(int splitter, bool reply)
    {
        // Marking reorders the members, so the sources are gathered first.
        sources.Clear();
        foreach (int member in partition.Members(splitter))
        {
            foreach (int source in predecessors.Of(member, reply))
                sources.Add(source);
        }
        foreach (int source in sources)
            partition.Mark(source);

        int firstNewBlock = partition.BlockCount;
        partition.SplitMarked();
        for (int block = firstNewBlock; block < partition.BlockCount; block++)
            splitters.Push(block);
    }
}
