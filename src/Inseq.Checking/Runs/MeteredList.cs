namespace Inseq.Checking;

/// <summary>A list that takes its memory from a meter, and whose items can be changed in place.</summary>
internal sealed class MeteredList<T>(Meter meter)
    where T : struct
{
    private const int LeastRoom = 8;

    private T[] items = [];

    public int Count { get; private set; }

    public ref T Last => ref items[Count - 1];

    public ref T this[int index] => ref items[index];

    public void Add(T item)
    {
        if (Count == items.Length)
            MakeRoom(Count + 1);
        items[Count++] = item;
    }

    /// <summary>Adds zeros until there are so many items. The list must never have been cut.</summary>
    public void PadTo(int count)
    {
        if (count > items.Length)
            MakeRoom(count);
        Count = count;
    }

    public void CutTo(int count) => Count = count;

    public void RemoveLast() => Count--;

    private void MakeRoom(int count)
    {
        long grown = Math.Min(LeastRoom + (items.Length * 3L / 2), Array.MaxLength);
        T[] more = meter.Allocate<T>(Math.Max(count, grown));
        items.CopyTo(more, 0);
        items = more;
    }
}
