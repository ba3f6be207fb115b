using System.Runtime.CompilerServices;

namespace Inseq.Core;

/// <summary>A partition of states into blocks, which is refined by marking states and splitting them off.</summary>
/// <remarks>
/// <para>
/// Invariant: one array holds all states, each block is a slice of it, and a block's marked states come first. Marking
/// is then a swap, and splitting moves a boundary. Marking 7 in the block [4 5 7] gives [7 | 5 4], and the split
/// leaves [7] and [5 4].
/// </para>
/// <para>Cost: constant for each mark. A split renumbers its smaller part, so it costs no more than its marks.</para>
/// </remarks>
internal sealed class StatePartition
{
    private readonly int[] members;
    private readonly Place[] places;
    private readonly Slice[] slices;

    /// <summary>The blocks that have a marked state.</summary>
    private readonly List<int> touched = [];

    /// <summary>Starts with state s in block <c>groups[s]</c>. Each number below the count must occur.</summary>
    public StatePartition(int[] groups, int count)
    {
        members = new int[groups.Length];
        places = new Place[groups.Length];
        slices = new Slice[groups.Length];
        BlockCount = count;

        // A counting sort. Each End first holds the size of its block.
        foreach (int group in groups)
            slices[group].End++;

        int start = 0;
        for (int block = 0; block < count; block++)
        {
            int size = slices[block].End;
            slices[block] = new Slice(start, end: start);
            start += size;
        }

        for (int state = 0; state < groups.Length; state++)
        {
            int block = groups[state];
            Put(state, block, slices[block].End);
            slices[block].End++;
        }
    }

    /// <summary>The blocks are numbered from 0, and a new one gets the next number.</summary>
    public int BlockCount { get; private set; }

    /// <summary>Whether each state has a block of its own.</summary>
    public bool IsDiscrete => BlockCount == members.Length;

    public int BlockOf(int state) => places[state].Block;

    public bool IsAlone(int state) => slices[BlockOf(state)].Size == 1;

    /// <summary>The states of a block. The next mark may reorder them.</summary>
    public ReadOnlySpan<int> Members(int block) => members.AsSpan(slices[block].Start, slices[block].Size);

    /// <summary>Marks a state that is not marked yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mark(int state)
    {
        Place place = places[state];
        ref Slice slice = ref slices[place.Block];
        if (slice.Size == 1)
            return;
        if (slice.MarkedEnd == slice.Start)
            touched.Add(place.Block);

        int firstUnmarked = members[slice.MarkedEnd];
        Put(firstUnmarked, place.Block, place.Index);
        Put(state, place.Block, slice.MarkedEnd);
        slice.MarkedEnd++;
    }

    /// <summary>
    /// Parts the marked states of each block from the others, and clears the marks. The smaller part becomes a new
    /// block, and the larger keeps the old number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SplitMarked()
    {
        foreach (int block in touched)
            Split(block);
        touched.Clear();
    }

    private void Split(int block)
    {
        Slice whole = slices[block];
        var marked = new Slice(whole.Start, whole.MarkedEnd);
        var unmarked = new Slice(whole.MarkedEnd, whole.End);
        if (unmarked.Size == 0)
        {
            slices[block] = marked;
        }
        else if (marked.Size <= unmarked.Size)
        {
            slices[block] = unmarked;
            AddBlock(marked);
        }
        else
        {
            slices[block] = marked;
            AddBlock(unmarked);
        }
    }

    private void AddBlock(Slice slice)
    {
        int block = BlockCount;
        BlockCount++;
        slices[block] = slice;
        for (int i = slice.Start; i < slice.End; i++)
            places[members[i]].Block = block;
    }

    private void Put(int state, int block, int index)
    {
        members[index] = state;
        places[state] = new Place { Block = block, Index = index };
    }

    /// <summary>A state's block, and its index among all members.</summary>
    private struct Place
    {
        public int Block;
        public int Index;
    }

    /// <summary>The indices of a block's members, with the ends excluded. A new slice has no marks.</summary>
    private struct Slice(int start, int end)
    {
        public readonly int Start = start;
        public int MarkedEnd = start;
        public int End = end;

        public readonly int Size => End - Start;
    }
}
