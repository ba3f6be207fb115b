namespace Inseq.Search;

/// <summary>The half by which a closed tour of <see cref="Trails"/> enters one of its gaps.</summary>
/// <param name="Gap">The gap's number.</param>
/// <param name="Letter">The letter at this half.</param>
/// <param name="IsTied">Whether the letter is the middle of a window, so that the tour cannot be cut here.</param>
internal readonly record struct TourHalf(int Gap, int Letter, bool IsTied);
