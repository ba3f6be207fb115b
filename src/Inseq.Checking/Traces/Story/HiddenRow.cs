namespace Inseq.Checking;

/// <summary>The hidden requests between two steps. A long row keeps only its two ends.</summary>
/// <param name="First">All of them if none is left out, and otherwise those before the gap.</param>
/// <param name="LeftOut">The number in the gap.</param>
/// <param name="Last">Those after the gap.</param>
public sealed record HiddenRow(IReadOnlyList<TraceAction> First, long LeftOut, IReadOnlyList<TraceAction> Last)
{
    /// <summary>No request.</summary>
    public static HiddenRow Empty { get; } = new([], 0, []);

    /// <summary>The number of requests, with those that are left out.</summary>
    public long Count => First.Count + LeftOut + Last.Count;

    /// <summary>The row with at most so many requests at each end, unless the gap would hide just one.</summary>
    internal HiddenRow Shortened(int atEachEnd)
    {
        if (Count <= (2 * atEachEnd) + 1)
            return this;
        TraceAction[] first = [.. First.Take(atEachEnd)];
        TraceAction[] last = [.. (LeftOut == 0 ? First : Last).TakeLast(atEachEnd)];
        return new HiddenRow(first, Count - first.Length - last.Length, last);
    }
}
