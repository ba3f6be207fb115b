namespace Inseq.Search;

/// <summary>What <see cref="CellSweep"/> writes in a cell.</summary>
internal enum CellContent : byte
{
    Leaf,

    /// <summary>A forward jump. Its counter is known only when its edge has the next cell.</summary>
    JumpAhead,

    /// <summary>A backward jump, to the last cell of its edge.</summary>
    JumpBehind,
    ForwardTest,
    BackwardTest,
}
