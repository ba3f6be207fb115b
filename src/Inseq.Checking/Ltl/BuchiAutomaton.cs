using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>
/// A generalised Büchi automaton with its marks on the edges. It starts in state 0, and accepts a run of a system if it
/// has a path over that run on which every mark occurs endlessly often. With no marks, any endless path accepts.
/// </summary>
/// <param name="Conditions">
/// What it reads of each state and its next step: at most 64, one for each bit of a letter.
/// </param>
/// <param name="MarkCount">The number of marks, at most 64.</param>
/// <param name="Edges">The edges that leave each state.</param>
internal sealed record BuchiAutomaton(
    ImmutableArray<Condition> Conditions,
    int MarkCount,
    ImmutableArray<ImmutableArray<BuchiEdge>> Edges
)
{
    /// <summary>
    /// The state that accepts every run by one edge to itself, if there is one. A path that gets there shows that the
    /// steps so far are enough, however the run goes on.
    /// </summary>
    public int? Universal { get; init; }
}

/// <summary>
/// An edge for the letters in which some conditions hold and some fail. Each set has a bit for each member.
/// </summary>
internal readonly record struct BuchiEdge(ulong Holding, ulong Failing, int Target, ulong Marks)
{
    public bool Reads(ulong letter) => (letter & Holding) == Holding && (letter & Failing) == 0;
}
