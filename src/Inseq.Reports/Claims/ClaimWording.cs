using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The phrases about claims that the listing, the JSON, the page and the JUnit report share.</summary>
internal static class ClaimWording
{
    /// <summary>The values of a case share a line if together they have at most this many characters.</summary>
    private const int ShortLine = 60;

    private const int LongestValue = 2_000;

    public static string Word(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static string Expectation(ClaimResult result) =>
        result.ExpectsRefuted ? "expected to be refuted" : "expected to hold";

    /// <summary>For example "3 claims: 2 proved, 1 refuted; all as expected".</summary>
    public static string Summary(IReadOnlyCollection<ClaimResult> results)
    {
        var tallies = new List<string>();
        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            int count = results.Count(result => result.Verdict == verdict);
            if (count > 0)
                tallies.Add($"{count} {Word(verdict)}");
        }

        return $"{Wording.Count(results.Count, "claim")}: {string.Join(", ", tallies)}; {Conclusion(results)}";
    }

    /// <summary>The case that decided a claim, why it is open, and what it covers.</summary>
    public static List<string> Findings(ClaimResult result, bool withCase = true)
    {
        var lines = new List<string>();
        foreach (string values in withCase ? CaseLines(result) : [])
            lines.Add($"{RoleOfCase(result.Verdict)}: {values}");
        if (result.Verdict == Verdict.Unknown)
            lines.Add(result.Reason);

        bool hasScope = result.Scope is not ("" or "computed");
        if (hasScope && result.Verdict != Verdict.Refuted)
            lines.Add(result.Scope);
        return lines;
    }

    /// <summary>A line for each theorem or solver that the verdict relies on.</summary>
    public static IEnumerable<string> RestsOn(ClaimResult result) =>
        result.RestsOn.Select(ground => $"rests on: {ground}");

    /// <summary>Why a claim has its verdict: each exhibit's caption, with its lines indented below.</summary>
    public static List<string> Explanation(ClaimResult result)
    {
        var lines = new List<string>();
        foreach (Exhibit exhibit in result.Exhibits)
        {
            if (exhibit.Lines.Count == 0)
                lines.Add(exhibit.Caption);
            else
                lines.Add(exhibit.Caption + ":");
            foreach (string line in exhibit.Lines)
                lines.Add("  " + line);
        }

        return lines;
    }

    /// <summary>The variables of the case with their values.</summary>
    public static List<string> CaseLines(ClaimResult result)
    {
        var equations = new List<string>();
        foreach ((string variable, string value) in result.Case)
            equations.Add($"{variable} = {Shortened(value)}");
        if (equations.Count > 1 && equations.Sum(equation => equation.Length) <= ShortLine)
            return [string.Join(", ", equations)];
        return equations;
    }

    private static string Conclusion(IReadOnlyCollection<ClaimResult> results)
    {
        int missed = results.Count(result => result.IsMet == false);
        if (missed > 0)
            return $"{missed} not as expected";
        int open = results.Count(result => result.IsMet is null);
        if (open > 0)
            return $"{open} left open";
        return "all as expected";
    }

    private static string RoleOfCase(Verdict verdict) =>
        verdict switch
        {
            Verdict.Refuted => "counterexample",
            Verdict.Unknown => "open",
            _ => "witness",
        };

    private static string Shortened(string value)
    {
        if (value.Length <= LongestValue)
            return value;
        return value[..LongestValue] + "…";
    }
}
