using System.Numerics;

namespace Inseq.Search;

/// <summary>
/// The multiset of edges that cross a point of the code, and whether the root lies to its left. The edges are packed in
/// order, the largest number lowest, so that equal multisets are equal words.
/// </summary>
internal readonly record struct Crossing(ulong Packed, bool HasRoot)
{
    /// <summary>So many edges fit in the word.</summary>
    public const int MaxEdges = WordBits / TreeEdge.Bits;

    private const int WordBits = 64;

    /// <summary>The crossing before the first test.</summary>
    public static Crossing Initial => new(0, HasRoot: false);

    /// <summary>The crossing after the last test.</summary>
    public static Crossing Finished => new(0, HasRoot: true);

    public int EdgeCount
    {
        get
        {
            int usedBits = WordBits - BitOperations.LeadingZeroCount(Packed);
            return (usedBits + TreeEdge.Bits - 1) / TreeEdge.Bits;
        }
    }

    public IEnumerable<TreeEdge> Edges()
    {
        for (ulong rest = Packed; rest != 0; rest >>= TreeEdge.Bits)
            yield return TreeEdge.LowestIn(rest);
    }

    /// <summary>The same point seen from the other end of the code.</summary>
    public Crossing Mirror()
    {
        var mirror = new Crossing(0, !HasRoot);
        foreach (TreeEdge edge in Edges())
            mirror = mirror.With(edge.Mirrored);
        return mirror;
    }

    public Crossing With(TreeEdge edge)
    {
        int shift = PlaceOf(edge);
        ulong fromTheEdgeOn = ((Packed >> shift) << TreeEdge.Bits) | (uint)edge.Number;
        return new Crossing(Below(shift) | (fromTheEdgeOn << shift), HasRoot);
    }

    /// <summary>Takes out one such edge, if there is one.</summary>
    public bool TryRemove(TreeEdge edge, out Crossing rest)
    {
        int shift = PlaceOf(edge);
        ulong fromTheEdgeOn = Packed >> shift;
        ulong afterTheEdge = fromTheEdgeOn >> TreeEdge.Bits;
        rest = new Crossing(Below(shift) | (afterTheEdge << shift), HasRoot);
        return TreeEdge.LowestIn(fromTheEdgeOn).Number == edge.Number;
    }

    private ulong Below(int shift) => Packed & ((1UL << shift) - 1);

    /// <summary>The bit at which the edge stands, or would stand.</summary>
    private int PlaceOf(TreeEdge edge)
    {
        int shift = 0;
        while (TreeEdge.LowestIn(Packed >> shift).Number > edge.Number)
            shift += TreeEdge.Bits;
        return shift;
    }
}
