using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How many cases a loop has gone through, over all the times that one claim entered it.</summary>
internal sealed class Tally(BoundLoop loop, int seed) : Coverage
{
    public BoundLoop Loop => loop;

    public long Count { get; set; }

    /// <summary>When it last found no deciding case, by <see cref="ClaimScope.Clock"/>. Null if it never did.</summary>
    public long? LastExhausted { get; set; }

    /// <summary>False if it was only ever proved for all its cases at once, so that the count says nothing.</summary>
    public bool WasEnumerated { get; set; }

    /// <summary>Whether it may have cases that were not counted.</summary>
    public bool IsExcused { get; set; }

    public bool IsVacuous => LastExhausted is not null && Count == 0 && !IsExcused;

    public override string Describe()
    {
        if (loop is BoundSample)
            return $"{loop.RangesText}: {Wording.Count(Count, "sample")}, seed {seed}";
        return $"{loop.RangesText}: {Wording.Count(Count, "case")}";
    }
}
