using System.Xml.Linq;
using Inseq.Claims;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>A suite for each file and a case for each claim. A missed expectation is a failure; an unknown is an error, so that CI does not pass it.</summary>
internal static class JUnitReport
{
    public static string Of(IReadOnlyCollection<ClaimResult> results) =>
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
        + Serialised(
            Totals(
                "testsuites",
                "inseq",
                results,
                results
                    .GroupBy(result => result.File)
                    .Select(file => Totals("testsuite", file.Key, [.. file], file.Select(Case)))
            ),
            indent: true
        );

    private static XElement Totals(
        string tag,
        string name,
        IReadOnlyCollection<ClaimResult> results,
        IEnumerable<XElement> content
    ) =>
        Tag(
            tag,
            ("name", name),
            ("tests", results.Count),
            ("failures", results.Count(result => result.IsMet == false)),
            ("errors", results.Count(result => result.IsMet is null)),
            ("time", results.Sum(result => result.Time.TotalSeconds)),
            content
        );

    private static XElement Case(ClaimResult result)
    {
        string verdict = ClaimReport.Word(result.Verdict),
            details = string.Join('\n', [verdict, .. ClaimReport.Grounds(result), .. ClaimReport.Explanation(result)]);
        return Tag(
            "testcase",
            ("name", result.Name),
            ("classname", result.File),
            ("file", result.File),
            ("line", result.Line),
            ("time", result.Time.TotalSeconds),
            result.IsMet switch
            {
                true => Tag("system-out", details),
                false => Tag(
                    "failure",
                    ("type", verdict),
                    ("message", $"{verdict}, but expected {(result.ExpectsRefuted ? "to be refuted" : "to hold")}"),
                    details
                ),
                null => Tag("error", ("type", verdict), ("message", result.Reason), details),
            }
        );
    }
}
