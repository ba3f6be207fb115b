namespace Inseq.Search;

/// <summary>The writing of one cell.</summary>
/// <param name="Content">What the cell holds.</param>
/// <param name="Age">How far back the previous cell of its edge lies, or 0 if there is none.</param>
/// <param name="Next">The state after it.</param>
internal readonly record struct CellMove(CellContent Content, byte Age, CellState Next);
