namespace Inseq.Search;

/// <summary>
/// What the next cell is to the test that <see cref="CellSweep"/> is writing. From left to right, a forward test has
/// itself, its middle cell and its far cell. A backward test has them the other way round.
/// </summary>
internal enum CellPhase : byte
{
    /// <summary>No test is half written.</summary>
    Between,
    ForwardMiddle,
    ForwardFar,
    BackwardMiddle,
    BackwardTest,
}
