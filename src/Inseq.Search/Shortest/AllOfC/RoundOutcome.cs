namespace Inseq.Search;

/// <summary>What one of the <see cref="TrailRounds"/> achieved.</summary>
/// <param name="Gained">The bounds came closer.</param>
/// <param name="LearntTour">A closed tour turned up that had not been counted.</param>
/// <param name="WasExact">The elimination dropped no slot.</param>
internal readonly record struct RoundOutcome(bool Gained, bool LearntTour, bool WasExact);
