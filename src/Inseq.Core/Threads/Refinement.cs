namespace Inseq.Core;

/// <summary>
/// Hopcroft's partition refinement. States start in blocks by their <see cref="Fingerprints"/>.
/// A block serves once as a splitter: for each reply, the states that lead into it are parted from their block-mates
/// that do not. The smaller part of a split becomes a new splitter, so a state serves O(log n) times and the whole takes O(n log n).
/// <see cref="ApproximationClasses"/> is the reference.
/// </summary>
internal sealed class Refinement
{
    private readonly int[] members; // each block is a slice, with its marked states first
    private readonly Place[] places;
    private readonly Block[] blocks;
    private readonly Stack<int> splitters = new();
    private readonly List<int> touched = [];
    private int blockCount;

    private Refinement(int[] groups, int count)
    {
        (members, places, blocks, blockCount) = (
            new int[groups.Length],
            new Place[groups.Length],
            new Block[groups.Length],
            count
        );
        foreach (int group in groups)
            blocks[group].End++;
        for (int block = 0, start = 0; block < count; block++)
            (blocks[block], start) = (
                new Block
                {
                    Start = start,
                    MarkedEnd = start,
                    End = start,
                },
                start + blocks[block].End
            );
        for (int state = 0; state < groups.Length; state++)
            Put(state, groups[state], blocks[groups[state]].End++);
    }

    /// <summary>The minimal thread.</summary>
    public static RegularThread Quotient(RegularThread thread, CancellationToken cancellation) =>
        Quotient(thread, thread.StateCount < 1000 ? 0 : 6, cancellation);

    /// <summary>The depth of the fingerprints changes the time, and never the result.</summary>
    public static RegularThread Quotient(RegularThread thread, int depth, CancellationToken cancellation)
    {
        int[] groups = Fingerprints.Groups(thread, depth, out int groupCount);
        if (groupCount == thread.StateCount)
            return thread.WithoutPositions();
        var partition = new Refinement(groups, groupCount);
        partition.Refine(thread, cancellation);
        if (partition.blockCount == thread.StateCount)
            return thread.WithoutPositions();

        // States are numbered breadth first, so blocks in order of their first state are too.
        var number = new int[partition.blockCount];
        var first = new int[partition.blockCount];
        for (int state = 0, count = 0; state < thread.StateCount; state++)
        {
            ref int assigned = ref number[partition.places[state].Block];
            if (assigned == 0)
            {
                first[count] = state;
                assigned = ++count;
            }
        }
        var labels = new int[first.Length];
        var successors = new int[2 * first.Length];
        for (int i = 0; i < successors.Length; i++)
        {
            labels[i / 2] = thread.Labels[first[i / 2]];
            successors[i] = number[partition.places[thread.Next(first[i / 2], i % 2 == 0)].Block] - 1;
        }
        return new RegularThread(labels, successors, [.. thread.Actions], null);
    }

    private void Refine(RegularThread thread, CancellationToken cancellation)
    {
        // A state that is alone cannot be split off, so only the steps of the others matter.
        var predecessors = new Predecessors(thread, state => !IsAlone(state));
        var queued = new bool[blockCount];
        for (int step = 0; step < thread.Successors.Length; step++)
        {
            if (!IsAlone(step / 2) && places[thread.Successors[step]].Block is var block && !queued[block])
            {
                queued[block] = true;
                splitters.Push(block);
            }
        }

        var sources = new List<int>();
        while (blockCount < members.Length && splitters.TryPop(out int splitter))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int reply = 0; reply < 2; reply++)
            {
                // Marking reorders the members, so the sources are gathered first.
                sources.Clear();
                for (int i = blocks[splitter].Start, end = blocks[splitter].End; i < end; i++)
                {
                    foreach (int source in predecessors.Of(members[i], reply == 0))
                        sources.Add(source);
                }
                foreach (int source in sources)
                    Mark(source);
                foreach (int block in touched)
                    Split(block);
                touched.Clear();
            }
        }
    }

    private bool IsAlone(int state) => blocks[places[state].Block] is var block && block.End - block.Start == 1;

    private void Mark(int state)
    {
        Place place = places[state];
        ref Block block = ref blocks[place.Block];
        if (block.End - block.Start == 1)
            return;
        if (block.MarkedEnd == block.Start)
            touched.Add(place.Block);
        Put(members[block.MarkedEnd], place.Block, place.Index);
        Put(state, place.Block, block.MarkedEnd++);
    }

    private void Split(int index)
    {
        ref Block block = ref blocks[index];
        int middle = block.MarkedEnd;
        if (middle < block.End)
        {
            ref Block smaller = ref blocks[blockCount];
            if (middle - block.Start <= block.End - middle)
                (smaller.Start, smaller.End, block.Start) = (block.Start, middle, middle);
            else
                (smaller.Start, smaller.End, block.End) = (middle, block.End, middle);
            smaller.MarkedEnd = smaller.Start;
            for (int i = smaller.Start; i < smaller.End; i++)
                places[members[i]].Block = blockCount;
            splitters.Push(blockCount++);
        }
        block.MarkedEnd = block.Start;
    }

    private void Put(int state, int block, int index)
    {
        members[index] = state;
        places[state] = new Place { Block = block, Index = index };
    }

    private struct Place
    {
        public int Block,
            Index;
    }

    private struct Block
    {
        public int Start,
            MarkedEnd,
            End;
    }
}
