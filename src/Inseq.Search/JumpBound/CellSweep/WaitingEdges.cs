namespace Inseq.Search;

/// <summary>
/// The edges that need another cell, by age. An edge's age is the distance from its last cell to the one that is
/// written next, and so the counter of the jump that would join them. They are packed with age 1 lowest.
/// </summary>
internal readonly record struct WaitingEdges(ulong Packed)
{
    /// <summary>The word must also hold an edge that has just grown too old.</summary>
    public const int MaxAge = Crossing.MaxEdges - 1;

    public static WaitingEdges None => default;

    public bool IsEmpty => Packed == 0;

    /// <summary>The edge of that age, or none.</summary>
    public TreeEdge OfAge(int age) => TreeEdge.LowestIn(Packed >> PlaceOf(age));

    public bool HasOlderThan(int age) => Packed >> PlaceOf(age + 1) != 0;

    public WaitingEdges WithoutAge(int age) => new(Packed & ~(TreeEdge.Mask << PlaceOf(age)));

    /// <summary>One cell later all are older, and the edge that has that cell and needs another has age 1.</summary>
    public WaitingEdges AfterCell(TreeEdge edge) => new((Packed << TreeEdge.Bits) | (uint)edge.Number);

    public Crossing ToCrossing(bool hasRoot)
    {
        var crossing = new Crossing(0, hasRoot);
        for (ulong rest = Packed; rest != 0; rest >>= TreeEdge.Bits)
        {
            TreeEdge edge = TreeEdge.LowestIn(rest);
            if (!edge.IsNone)
                crossing = crossing.With(edge);
        }

        return crossing;
    }

    private static int PlaceOf(int age) => TreeEdge.Bits * (age - 1);
}
