namespace Inseq.Search;

/// <summary>
/// An edge of the tree of a-tests, seen from a point of the code that it crosses. All that matters of it is the height
/// h of the test that it leads to, and on which side that test lies. Its number is 2h if the test is still to come, and
/// 2h + 1 if the test lies behind and waits for its parent. Several numbers are packed into one word.
/// </summary>
internal readonly record struct TreeEdge(int Number)
{
    /// <summary>The room that an edge takes in a word.</summary>
    public const int Bits = 5;

    public const ulong Mask = (1 << Bits) - 1;

    /// <summary>The deepest tree whose edges fit. No edge leads to the root, so the heights go up to 15.</summary>
    public const int MaxDepth = 16;

    /// <summary>No edge. Packed, it is zero bits.</summary>
    public static TreeEdge None => default;

    public bool IsNone => Number == 0;

    public int Height => Number / 2;

    public bool IsAhead => Number % 2 == 0;

    /// <summary>The same edge seen from the other end of the code.</summary>
    public TreeEdge Mirrored => new(Number ^ 1);

    public static TreeEdge Ahead(int height) => new(2 * height);

    public static TreeEdge Behind(int height) => new((2 * height) + 1);

    /// <summary>The edge in the lowest bits of a word.</summary>
    public static TreeEdge LowestIn(ulong packed) => new((int)(packed & Mask));
}
