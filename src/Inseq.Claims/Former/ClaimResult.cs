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

/// <summary>A claim with its verdict, and what that rests on.</summary>
public sealed record ClaimResult
{
    internal ClaimResult(Declaration.Claim claim, Core.Location location) =>
        (Name, Text, ExpectsRefuted, File, Line) = (
            claim.Name,
            claim.Text,
            claim.ExpectsRefuted,
            location.File,
            location.Line
        );

    /// <summary>The claim's name.</summary>
    public string Name { get; }

    /// <summary>The statement as it was written.</summary>
    public string Text { get; }

    /// <summary>Whether the claim says <c>expect refuted</c>.</summary>
    public bool ExpectsRefuted { get; }

    /// <summary>The file that holds the claim.</summary>
    public string File { get; }

    /// <summary>The line on which it starts.</summary>
    public int Line { get; }

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>Whether the verdict is the expected one; null if it is unknown.</summary>
    public bool? IsMet => Verdict == Verdict.Unknown ? null : Verdict == Verdict.Refuted == ExpectsRefuted;

    /// <summary>The domains with their numbers of cases, or the argument that needs none.</summary>
    public string Scope { get; internal init; } = "";

    /// <summary>Why the verdict is unknown.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>Each variable's value in the case that refutes the claim, bears it out, or was left open.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Case { get; internal init; } = [];

    internal IReadOnlyList<Exhibit> Exhibits { get; init; } = [];

    /// <summary>The values of the case, for those that have a picture.</summary>
    internal IReadOnlyList<(string Variable, object Value)> Values { get; init; } = [];

    /// <summary>What Z3 was asked, as SMT-LIB.</summary>
    internal IReadOnlyList<string> Obligations { get; init; } = [];

    internal TimeSpan Time { get; init; }
}
