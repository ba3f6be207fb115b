namespace Inseq.Checking;

/// <summary>
/// How a check shares its work between small parts of a system, in which it looks for a shallow answer, and the search
/// of the whole system. Verdicts do not depend on it.
/// </summary>
/// <param name="FirstPart">The number of states in the first part.</param>
/// <param name="HeadStart">The search of the whole waits until the parts are so large.</param>
/// <param name="Lead">From then on it may have so many times the states of the last part.</param>
internal sealed record Pace(int FirstPart, int HeadStart, int Lead)
{
    public static Pace Usual { get; } = new(FirstPart: 1 << 8, HeadStart: 1 << 14, Lead: 64);

    public Round First => RoundOf(FirstPart);

    public Round After(Round round) => RoundOf(round.Part * (round.Part < HeadStart ? 4 : 2));

    private Round RoundOf(long part) => new(part, part < HeadStart ? 0 : part * Lead);
}

/// <summary>The number of states in a part, and the number that the search of the whole may have after it.</summary>
internal readonly record struct Round(long Part, long Whole);
