namespace Inseq.Search;

/// <summary>
/// The edges of the tree of a-tests that cross a point of the code, and whether the root lies to its left. An edge is
/// known by the height h of the test that it leads to: as 2h if that test is still to come, and as 2h + 1 if it lies
/// behind and waits for its parent. The edges are kept sorted, five bits each.
/// </summary>
internal readonly record struct Crossing(ulong Edges, bool HasRoot)
{
    public const int MaxDepth = 16,
        MaxEdges = 12,
        Bits = 5,
        Mask = 31;

    public static int Ahead(int height) => 2 * height;

    public static int Behind(int height) => (2 * height) + 1;

    public int Count => (68 - System.Numerics.BitOperations.LeadingZeroCount(Edges)) / Bits;

    /// <summary>The same point seen from the other end of the code.</summary>
    public Crossing Mirrored =>
        ToList().Aggregate(new Crossing(0, !HasRoot), (mirrored, edge) => mirrored.With(edge ^ 1));

    public Crossing With(int edge)
    {
        int shift = Place(edge);
        return this with
        {
            Edges = (Edges & ((1UL << shift) - 1)) | ((ulong)edge << shift) | (Edges >> shift << Bits << shift),
        };
    }

    /// <summary>Null if there is no such edge.</summary>
    public Crossing? Without(int edge)
    {
        int shift = Place(edge);
        return (int)((Edges >> shift) & Mask) == edge
            ? this with
            {
                Edges = (Edges & ((1UL << shift) - 1)) | (Edges >> shift >> Bits << shift),
            }
            : null;
    }

    public List<int> ToList()
    {
        var edges = new List<int>();
        for (ulong rest = Edges; rest != 0; rest >>= Bits)
            edges.Add((int)(rest & Mask));
        return edges;
    }

    private int Place(int edge)
    {
        int shift = 0;
        while ((int)((Edges >> shift) & Mask) > edge)
            shift += Bits;
        return shift;
    }
}
