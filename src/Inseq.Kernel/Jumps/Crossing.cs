namespace Inseq.Kernel.Jumps;

/// <summary>
/// What lies over a point of the code, as a multiset of marks: one for each edge of the tree that spans the point, and
/// one if the root is behind. The marks are the numbers that certificates use.
/// </summary>
internal sealed class Crossing : IEquatable<Crossing>
{
    public const int RootBehind = 0;

    private readonly int[] marks;

    public Crossing(int[] marks)
    {
        this.marks = [.. marks];
        Array.Sort(this.marks);
    }

    /// <summary>The crossing before the first test.</summary>
    public static Crossing Empty { get; } = new([]);

    /// <summary>The crossing after the last test.</summary>
    public static Crossing Finished { get; } = new([RootBehind]);

    public bool HasRootBehind => marks.Contains(RootBehind);

    public int EdgeCount => marks.Length - marks.AsSpan().Count(RootBehind);

    /// <summary>The mark of an edge whose lower test has this height, and lies ahead.</summary>
    public static int LowerAhead(int height) => height;

    /// <summary>The mark of an edge whose lower test has this height, and lies behind.</summary>
    public static int LowerBehind(int height) => -height;

    /// <summary>This crossing with some marks taken out and others put in; or null, if it lacks the first.</summary>
    public Crossing? Exchange(List<int> removed, List<int> added)
    {
        var result = new List<int>(marks);
        foreach (int mark in removed)
        {
            if (!result.Remove(mark))
                return null;
        }

        return new Crossing([.. result, .. added]);
    }

    public bool Equals(Crossing? other) => other is not null && marks.SequenceEqual(other.marks);

    public override bool Equals(object? obj) => Equals(obj as Crossing);

    public override int GetHashCode() => marks.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(',', marks)}]";
}
