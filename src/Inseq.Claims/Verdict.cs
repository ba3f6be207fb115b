namespace Inseq.Claims;

/// <summary>How a claim came out.</summary>
public enum Verdict
{
    /// <summary>True as stated, with no enumerated domain in it.</summary>
    Proved,

    /// <summary>True for every case in the enumerated domains.</summary>
    Bounded,

    /// <summary>No counterexample is among seeded random samples.</summary>
    Tested,

    /// <summary>False.</summary>
    Refuted,

    /// <summary>Out of time or method.</summary>
    Unknown,
}
