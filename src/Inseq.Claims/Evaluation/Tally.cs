using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How many cases a loop has gone through, over all the times that one claim entered it.</summary>
/// <remarks>
/// A definition or a helper counts in tallies of its own, which are then added to the claim's. Tallies of one place are
/// equal, so that a value which rests on one of them rests on the sum.
/// </remarks>
/// <param name="place">Where the loop is written.</param>
/// <param name="ranges">Its variables and domains, as they are written.</param>
/// <param name="seed">The seed, if the loop is a sample.</param>
internal sealed class Tally(Place place, string ranges, int? seed) : Coverage
{
    public Place Place => place;

    public string Ranges => ranges;

    public long Count { get; set; }

    /// <summary>When it last found no deciding case, by <see cref="ClaimScope.Clock"/>. Null if it never did.</summary>
    public long? LastExhausted { get; set; }

    /// <summary>False if it was only ever proved for all its cases at once, so that the count says nothing.</summary>
    public bool WasEnumerated { get; set; }

    /// <summary>Whether it may have cases that were not counted.</summary>
    public bool IsExcused { get; set; }

    public bool IsVacuous => LastExhausted is not null && Count == 0 && !IsExcused;

    /// <summary>A tally for the same loop that has counted nothing.</summary>
    public Tally Blank() => new(place, ranges, seed);

    public override string Describe()
    {
        if (seed is not null)
            return $"{ranges}: {Wording.Count(Count, "sample")}, seed {seed}";
        return $"{ranges}: {Wording.Count(Count, "case")}";
    }

    public override bool Equals(object? obj) => obj is Tally other && other.Place == place;

    public override int GetHashCode() => place.GetHashCode();
}
