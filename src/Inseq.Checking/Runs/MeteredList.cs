namespace Inseq.Checking;

/// <summary>
/// A list that takes its memory from a meter, and whose items can be changed in place. It grows by pages, so a long
/// list is never copied. Only the first page starts small.
/// </summary>
internal sealed class MeteredList<T>(Meter meter)
    where T : struct
{
    private const int LeastRoom = 8;
    private const int PageBits = 15;
    private const int PageSize = 1 << PageBits;

    private T[][] pages = [];
    private int room;

    public int Count { get; private set; }

    public ref T Last => ref this[Count - 1];

    public ref T this[int index] => ref pages[index >> PageBits][index & (PageSize - 1)];

    public void Add(T item)
    {
        if (Count == room)
            Grow();
        this[Count++] = item;
    }

    /// <summary>Adds zeros until there are so many items. The list must never have been cut.</summary>
    public void PadTo(int count)
    {
        while (room < count)
            Grow();
        Count = count;
    }

    public void CutTo(int count) => Count = count;

    public void RemoveLast() => Count--;

    private void Grow()
    {
        if (room < PageSize)
        {
            T[] longer = meter.Allocate<T>(Math.Max(LeastRoom, 4 * room));
            pages.FirstOrDefault()?.CopyTo(longer, 0);
            pages = [longer];
            room = longer.Length;
            return;
        }

        if (room > int.MaxValue - PageSize)
            throw new InsufficientMemoryException();
        int page = room >> PageBits;
        if (page == pages.Length)
            Array.Resize(ref pages, 2 * page);
        pages[page] = meter.Allocate<T>(PageSize);
        room += PageSize;
    }
}
