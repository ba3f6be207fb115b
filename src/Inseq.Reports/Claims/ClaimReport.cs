using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>Verdicts on the terminal, each as soon as it is known, and the phrases that the other reports share.</summary>
internal sealed class ClaimReport(TextWriter text, Palette palette, bool verbose, bool showsFiles)
{
    private const int ShortLine = 60,
        LongestValue = 2_000;
    private const string Indent = "         ";

    private string? file;

    public bool IsEmpty => file is null;

    public static string Word(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static string Summary(IReadOnlyCollection<ClaimResult> results)
    {
        (int missed, int unknown) = (
            results.Count(result => result.IsMet == false),
            results.Count(result => result.IsMet is null)
        );
        IEnumerable<string> verdicts = results
            .CountBy(result => result.Verdict)
            .OrderBy(entry => entry.Key)
            .Select(entry => $"{entry.Value} {Word(entry.Key)}");
        return $"{Wording.Count(results.Count, "claim")}: {string.Join(", ", verdicts)}; "
            + (
                missed > 0 ? $"{missed} not as expected"
                : unknown > 0 ? $"{unknown} left open"
                : "all as expected"
            );
    }

    /// <summary>The case that decided a claim, what it rests on, and why it is open.</summary>
    public static IEnumerable<string> Grounds(ClaimResult result)
    {
        string role = result.Verdict switch
        {
            Verdict.Refuted => "counterexample",
            Verdict.Unknown => "open",
            _ => "witness",
        };
        string[] values =
        [
            .. result.Case.Select(entry =>
                $"{entry.Key} = {(entry.Value.Length > LongestValue ? entry.Value[..LongestValue] + "…" : entry.Value)}"
            ),
        ];
        foreach (
            string line in values.Sum(value => value.Length) is > 0 and <= ShortLine
                ? [string.Join(", ", values)]
                : values
        )
            yield return $"{role}: {line}";
        if (result.Verdict == Verdict.Unknown)
            yield return result.Reason;
        if (result.Scope is not ("" or "computed") && result.Verdict != Verdict.Refuted)
            yield return result.Scope;
    }

    public static IEnumerable<string> Explanation(ClaimResult result) =>
        result.Exhibits.SelectMany(exhibit =>
            exhibit.Lines.Select(line => "  " + line).Prepend(exhibit.Caption + (exhibit.Lines.Count > 0 ? ":" : ""))
        );

    public void Write(ClaimResult result)
    {
        if (showsFiles && result.File != file)
            text.WriteLine((IsEmpty ? "" : "\n") + palette.Paint(Markup.Printable(result.File), Colour.Bold));
        file = result.File;

        string note =
            result.IsMet == true
                ? result.ExpectsRefuted
                    ? palette.Paint(" (as expected)", Colour.Faint)
                    : ""
                : !showsFiles && !result.ExpectsRefuted
                    ? ""
                    : $" ({(showsFiles ? $"line {result.Line}: " : "")}expected {(result.ExpectsRefuted ? "to be refuted" : "to hold")})";
        Colour colour = result.IsMet switch
        {
            true => Colour.Green,
            false => Colour.Red,
            null => Colour.Yellow,
        };
        text.WriteLine(
            $"{palette.Paint(Word(result.Verdict).PadRight(Indent.Length), colour)}{Markup.Printable(result.Name)}{note}"
        );
        text.Lines(
            Grounds(result)
                .Concat(verbose || result.IsMet == false ? Explanation(result) : [])
                .Select(line =>
                    Indent
                    + (
                        result.IsMet == true
                            ? palette.Paint(Markup.Printable(line), Colour.Faint)
                            : Markup.Printable(line)
                    )
                )
        );
        text.Flush();
    }
}
