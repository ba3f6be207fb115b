using System.Xml.Linq;
using Inseq.Claims;
using Inseq.Core;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>One page that needs no other file: the verdicts by file, counterexamples with their pictures, a filter, and the plot of ψ.</summary>
internal static class HtmlReport
{
    public static string Of(IReadOnlyCollection<ClaimResult> results)
    {
        XElement body = Tag(
            "body",
            Tag("h1", "Claims"),
            Tag("p", ClaimReport.Summary(results)),
            Filter(results),
            results
                .GroupBy(result => result.File)
                .Select(file => Tag("section", ("class", "file"), Tag("h2", file.Key), file.Select(Claim))),
            Tag("section", Tag("h2", "ψ(k,n) and its bounds"), Tag("figure", PsiPlot.Draw()))
        );
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>inseq: claims</title>
            <style>{Resource("report.css")}</style>
            <script>{Resource("report.js")}</script>
            </head>
            {Serialised(body, indent: false)}</html>

            """;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(
            typeof(HtmlReport).Assembly.GetManifestResourceStream(name)
                ?? throw new InternalErrorException($"{name} is not embedded")
        );
        return reader.ReadToEnd();
    }

    private static XElement Filter(IReadOnlyCollection<ClaimResult> results) =>
        Tag(
            "nav",
            Tag(
                "input",
                ("id", "filter"),
                ("type", "search"),
                ("placeholder", "Filter by name, file or statement"),
                ("aria-label", "Filter")
            ),
            Tag(
                "select",
                ("id", "verdict"),
                ("aria-label", "Verdict"),
                Tag("option", ("value", "claim"), "every verdict"),
                Tag("option", ("value", "unmet"), "not as expected"),
                Enum.GetValues<Verdict>().Select(verdict => Tag("option", ClaimReport.Word(verdict)))
            ),
            Tag("output", ("id", "shown"), $"{results.Count} shown")
        );

    private static XElement Claim(ClaimResult result) =>
        Tag(
            "details",
            ("class", $"claim {ClaimReport.Word(result.Verdict)} {(result.IsMet == true ? "met" : "unmet")}"),
            ("open", result.IsMet == true ? null : "open"),
            Tag(
                "summary",
                Tag("span", ("class", "verdict"), ClaimReport.Word(result.Verdict)),
                Tag("span", ("class", "name"), result.Name),
                Tag(
                    "span",
                    ("class", "note"),
                    result.IsMet == false ? "not as expected"
                        : result.IsMet == true && result.ExpectsRefuted ? "as expected"
                        : result.Scope
                )
            ),
            Tag("pre", ("class", "statement"), result.Text),
            ClaimReport.Grounds(result).Select(line => Tag("p", ("class", "grounds"), line)),
            Tag("div", ("class", "exhibits"), "", result.Values.Select(Value), result.Exhibits.Select(Exhibit)),
            Tag("p", ("class", "note"), $"line {result.Line}, {result.Time.TotalSeconds:F2} s")
        );

    private static XElement? Value((string Variable, object Value) entry) =>
        entry.Value switch
        {
            Code code => Tag("figure", Tag("figcaption", entry.Variable), CodePicture.Draw(code, null)),
            RegularThread thread => Tag(
                "figure",
                Tag("figcaption", entry.Variable),
                ThreadPicture.Draw(new Run(thread.Minimal(), []), marksEnd: false)
            ),
            _ => null,
        };

    private static XElement Exhibit(Exhibit exhibit) =>
        Tag(
            "figure",
            Tag("figcaption", exhibit.Caption),
            exhibit.Run is { } run ? ThreadPicture.Draw(run, marksEnd: run.Steps.Count > 0)
                : exhibit.Code is { } code ? CodePicture.Draw(code, null)
                : null,
            exhibit.Lines.Count > 0 ? Tag("pre", string.Join('\n', exhibit.Lines)) : null
        );
}
