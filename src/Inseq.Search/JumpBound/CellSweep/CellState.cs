namespace Inseq.Search;

/// <summary>All that <see cref="CellSweep"/> remembers of the cells that it has written.</summary>
/// <param name="Waiting">The edges that need another cell.</param>
/// <param name="Phase">How far the current test has come.</param>
/// <param name="ChildHeight">The height of the current test's children: 0 for leaves, and 0 between tests.</param>
/// <param name="HasRoot">Whether the root has been written.</param>
internal readonly record struct CellState(WaitingEdges Waiting, CellPhase Phase, byte ChildHeight, bool HasRoot)
{
    /// <summary>Nothing has been written.</summary>
    public static CellState Initial => new(WaitingEdges.None, CellPhase.Between, 0, HasRoot: false);

    /// <summary>Nothing has been written, and the first test's far cell lies before the code: its leaf is D.</summary>
    public static CellState AfterFallenLeaf => new(WaitingEdges.None, CellPhase.BackwardMiddle, 0, HasRoot: false);

    public bool IsFinished => HasRoot && Phase == CellPhase.Between && Waiting.IsEmpty;

    /// <summary>What <see cref="TestSweep"/> sees of a state between two tests.</summary>
    public Crossing ToCrossing() => Waiting.ToCrossing(HasRoot);
}
