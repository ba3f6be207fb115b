using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>Numbers packed states from 0, in the order in which they are first added. It is exact.</summary>
/// <remarks>
/// The states stand in pages, in the order of their numbers, so growth does not copy them. A hash table with linear
/// probing finds the number of a state. A state costs its words and 5 to 11 bytes, and there is room for 805 million.
/// </remarks>
internal sealed class StateTable
{
    private const int FirstStates = 16;
    private const int PageWords = 2048;

    /// <summary>A table with fewer slots is likely to be in the processor's cache.</summary>
    private const int CachedSlots = 1 << 16;

    private readonly int width;
    private readonly Meter meter;

    /// <summary>A page has 2 to this power states. Only the first starts smaller.</summary>
    private readonly int pageBits;
    private ulong[][] pages;

    /// <summary>
    /// A slot is 0 if it is free. Otherwise the bits of <see cref="Mask"/> hold the number of a state plus 1, and the
    /// others a part of its hash, which saves most comparisons with other states.
    /// </summary>
    private uint[] slots = new uint[2 * FirstStates];

    /// <param name="width">The number of words in a state.</param>
    /// <param name="meter">Gives the memory.</param>
    public StateTable(int width, Meter meter)
    {
        this.width = width;
        this.meter = meter;
        pageBits = BitOperations.Log2((uint)Math.Max(FirstStates, PageWords / width));
        pages = [new ulong[FirstStates * width]];
    }

    public int Count { get; private set; }

    private uint Mask => (uint)slots.Length - 1;

    /// <summary>The span is good until the next state is added.</summary>
    public ReadOnlySpan<ulong> this[int number] => WordsOf(number);

    /// <summary>The number of the state, which is the old <see cref="Count"/> if it is new.</summary>
    public int Add(ReadOnlySpan<ulong> state) => Add(state, PackedState.Hash(state));

    /// <summary>The same for a caller that has the state's hash from <see cref="PackedState"/> already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(ReadOnlySpan<ulong> state, ulong hash)
    {
        int slot = SlotOf(state, hash);
        if (slots[slot] != 0)
            return NumberIn(slots[slot]);

        int number = Count;
        if ((number & ((1 << pageBits) - 1)) == 0 || BitOperations.IsPow2(number))
            MakeRoomForWords();
        PackedState.Copy(state, WordsOf(number));
        slots[slot] = Entry(number, hash);
        Count++;
        if (Count == slots.Length / 4 * 3)
            DoubleSlots();
        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Find(ReadOnlySpan<ulong> state)
    {
        uint entry = slots[SlotOf(state, PackedState.Hash(state))];
        return entry == 0 ? null : NumberIn(entry);
    }

    /// <summary>
    /// Makes it quicker to add or find these states next, since the waits for memory then overlap. It changes nothing.
    /// </summary>
    /// <param name="states">Up to some hundreds of states, one after another.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prefetch(ReadOnlySpan<ulong> states)
    {
        if (slots.Length < CachedSlots)
            return;
        for (int start = 0; start < states.Length; start += width)
            Prefetch(PackedState.Hash(states.Slice(start, width)));
    }

    /// <summary>The same for the one state that has this hash.</summary>
    public void Prefetch(ulong hash) => ProcessorCache.Prefetch(ref slots[HomeOf(hash)]);

    private int HomeOf(ulong hash) => (int)((uint)(hash >> 32) & Mask);

    private uint Entry(int number, ulong hash) => ((uint)hash & ~Mask) | (uint)(number + 1);

    private int NumberIn(uint entry) => (int)(entry & Mask) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> WordsOf(int number) =>
        new(pages[number >> pageBits], (number & ((1 << pageBits) - 1)) * width, width);

    /// <summary>The slot that has the state, or else the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ReadOnlySpan<ulong> state, ulong hash)
    {
        uint mask = Mask;
        for (int slot = HomeOf(hash); ; slot = (slot + 1) & (int)mask)
        {
            uint entry = slots[slot];
            if (entry == 0)
                return slot;
            bool hashesAgree = (entry ^ (uint)hash) <= mask;
            if (hashesAgree && PackedState.AreEqual(state, WordsOf(NumberIn(entry))))
                return slot;
        }
    }

    private void MakeRoomForWords()
    {
        int page = Count >> pageBits;
        if (page > 0)
        {
            if (page == pages.Length)
                Array.Resize(ref pages, 2 * page);
            pages[page] = meter.Allocate<ulong>((long)width << pageBits);
        }
        else if (Count * width == pages[0].Length)
        {
            ulong[] longer = meter.Allocate<ulong>(2L * Count * width);
            pages[0].CopyTo(longer, 0);
            pages[0] = longer;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DoubleSlots()
    {
        const int Group = 64;

        // The new slots are made from the states alone, so the collector may have the old ones first.
        long length = 2L * slots.Length;
        slots = [];
        slots = meter.Allocate<uint>(length);

        Span<ulong> hashes = stackalloc ulong[Group];
        for (int first = 0; first < Count; first += Group)
        {
            meter.Cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(Group, Count - first);
            for (int i = 0; i < count; i++)
            {
                hashes[i] = PackedState.Hash(WordsOf(first + i));
                Prefetch(hashes[i]);
            }
            for (int i = 0; i < count; i++)
                slots[FreeSlotFor(hashes[i])] = Entry(first + i, hashes[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FreeSlotFor(ulong hash)
    {
        int slot = HomeOf(hash);
        while (slots[slot] != 0)
            slot = (slot + 1) & (int)Mask;
        return slot;
    }
}
