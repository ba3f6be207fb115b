using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A claim with its verdict, and what that rests on.</summary>
public sealed record ClaimResult
{
    internal ClaimResult(ClaimSyntax claim)
    {
        Location location = claim.Place.Location;
        Name = claim.Name;
        Text = claim.Text;
        ExpectsRefuted = claim.ExpectsRefuted;
        File = location.File;
        Line = location.Line;
    }

    private ClaimResult(string name)
    {
        Name = name;
        Text = "";
        File = "inseq";
    }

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
    public bool? IsMet =>
        Verdict switch
        {
            Verdict.Unknown => null,
            Verdict.Refuted => ExpectsRefuted,
            _ => !ExpectsRefuted,
        };

    /// <summary>
    /// For an expression of a <see cref="Session"/>, its value, unless it was stopped before it had one. If that is no
    /// statement, the verdict says how it is known: proved if it was computed, and bounded if it has a scope.
    /// </summary>
    public ShownValue? Value { get; internal init; }

    /// <summary>The domains with their numbers of cases, or the argument that needs none.</summary>
    public string Scope { get; internal init; } = "";

    /// <summary>The theorems, and the solver, that the verdict relies on. Plain computation has none.</summary>
    public IReadOnlyList<Ground> RestsOn { get; internal init; } = [];

    /// <summary>Why the claim may not say what was meant. The kinds that it allows are left out.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Why the verdict is unknown.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>Each variable's value in the case that refutes the claim, bears it out, or was left open.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Case =>
        [.. Values.Select(value => KeyValuePair.Create(value.Variable, value.Text))];

    /// <summary>The same case, with its code and threads as objects.</summary>
    public IReadOnlyList<CaseValue> Values { get; internal init; } = [];

    /// <summary>What shows why the claim is refuted, or else its witnesses, if they were made.</summary>
    public IReadOnlyList<Exhibit> Exhibits { get; internal init; } = [];

    /// <summary>The obligations that Z3 was given, each as an SMT-LIB script.</summary>
    public IReadOnlyList<string> Obligations { get; internal init; } = [];

    /// <summary>How long the check took.</summary>
    public TimeSpan Time { get; internal init; }

    /// <summary>Stands in a report for the claims of a suite that could not be read.</summary>
    [Experimental(Plumbing.Id)]
    public static ClaimResult OfUnreadSuite(string reason) =>
        new("reading the claims") { Verdict = Verdict.Unknown, Reason = reason };
}
