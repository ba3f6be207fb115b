using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How many cases a loop has gone through, over all the times that one claim entered it.</summary>
internal sealed class Tally(BoundLoop loop, int seed) : Coverage
{
    public BoundLoop Loop => loop;

    public long Count { get; set; }

    /// <summary>When it was last entered, by the clock of <see cref="ClaimScope.Entries"/>.</summary>
    public long LastEntry { get; set; }

    /// <summary>False if it was only ever proved for all its cases at once, so that the count says nothing.</summary>
    public bool WasEnumerated { get; set; }

    /// <summary>Whether it has answered that no case decides. Without any case, such an answer is empty.</summary>
    public bool NeedsACase { get; set; }

    /// <summary>Whether it may have cases that were not counted.</summary>
    public bool IsExcused { get; set; }

    public bool IsVacuous => NeedsACase && Count == 0 && !IsExcused;

    public override string Describe()
    {
        if (loop is BoundSample)
            return $"{loop.RangesText}: {Wording.Count(Count, "sample")}, seed {seed}";
        return $"{loop.RangesText}: {Wording.Count(Count, "case")}";
    }
}
