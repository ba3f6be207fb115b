using Inseq.Core;

namespace Inseq.Claims;

internal enum Extreme
{
    Maximum,
    Minimum,
}

/// <summary>The case in which a maximum or a minimum is attained, from the outermost variable in.</summary>
internal sealed record Attainment(Extreme Extreme, Assignment[] Case);

/// <summary>The largest or the smallest of some numbers, which come one by one and may be open.</summary>
/// <remarks>
/// The maximum lies between the largest lower bound and the largest upper bound. So it can be exact although some of
/// the numbers are not, and then it is attained by the first number that has that lower bound.
/// </remarks>
internal sealed class Extremum(Extreme extreme)
{
    private Interval? best;
    private Func<Assignment[]> caseOfBest = () => [];

    /// <summary>The number that may be the most extreme, for all that is known.</summary>
    private Interval? furthest;

    public void Offer(Interval number, Func<Assignment[]> itsCase)
    {
        if (best is null || IsBeyond(Sure(number), Sure(best)))
        {
            best = number;
            caseOfBest = itsCase;
        }

        if (furthest is null || IsBeyond(Possible(number), Possible(furthest)))
            furthest = number;
    }

    /// <param name="whatIsEmpty">The start of the error if there was no number.</param>
    /// <exception cref="InputException">There was none.</exception>
    public Interval Result(string whatIsEmpty)
    {
        string noun = extreme == Extreme.Maximum ? "maximum" : "minimum";
        if (best is null || furthest is null)
            throw new InputException($"{whatIsEmpty}, so there is no {noun}");

        if (Sure(best) != Possible(furthest))
        {
            if (extreme == Extreme.Maximum)
                return new Interval(best.Low, furthest.High) { Reason = furthest.Reason };
            return new Interval(furthest.Low, best.High) { Reason = furthest.Reason };
        }

        ExtendedInteger value = Sure(best);
        Assignment[] attained = [.. caseOfBest(), .. best.Attained?.Case ?? []];
        var where = Exhibits.Of(() => Exhibit.Of($"the {noun}, {value}, is attained at", attained));
        return new Interval(value, value)
        {
            Attained = new Attainment(extreme, attained),
            Exhibits = where.Then(best.Exhibits),
        };
    }

    private ExtendedInteger Sure(Interval number) => extreme == Extreme.Maximum ? number.Low : number.High;

    private ExtendedInteger Possible(Interval number) => extreme == Extreme.Maximum ? number.High : number.Low;

    private bool IsBeyond(ExtendedInteger number, ExtendedInteger other) =>
        extreme == Extreme.Maximum ? !number.IsAtMost(other) : !other.IsAtMost(number);
}
