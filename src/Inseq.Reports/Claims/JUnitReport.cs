using System.Xml.Linq;
using Inseq.Claims;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>Verdicts as JUnit XML, with a suite for each file and a case for each claim.</summary>
/// <remarks>A missed expectation is a failure. An unknown verdict is an error, so that CI does not pass it.</remarks>
public static class JUnitReport
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";

    /// <summary>The whole document.</summary>
    public static string Of(IReadOnlyCollection<ClaimResult> results)
    {
        XElement root = Totals("testsuites", "inseq", results);
        foreach (IGrouping<string, ClaimResult> file in results.GroupBy(result => result.File))
        {
            XElement suite = Totals("testsuite", file.Key, file.ToList());
            suite.Add(file.Select(TestCase));
            root.Add(suite);
        }

        return Declaration + Serialised(root, indent: true);
    }

    private static XElement Totals(string tag, string name, IReadOnlyCollection<ClaimResult> results) =>
        Tag(
            tag,
            Attr("name", name),
            Attr("tests", results.Count),
            Attr("failures", results.Count(result => result.IsMet == false)),
            Attr("errors", results.Count(result => result.IsMet is null)),
            Attr("time", results.Sum(result => result.Time.TotalSeconds))
        );

    private static XElement TestCase(ClaimResult result) =>
        Tag(
            "testcase",
            Attr("name", result.Name),
            Attr("classname", result.File),
            Attr("file", result.File),
            Attr("line", result.Line),
            Attr("time", result.Time.TotalSeconds),
            Outcome(result)
        );

    private static XElement Outcome(ClaimResult result)
    {
        string verdict = ClaimWording.Word(result.Verdict);
        string[] lines =
        [
            verdict,
            .. ClaimWording.Findings(result),
            .. ClaimWording.Explanation(result),
            .. ClaimWording.RestsOn(result),
        ];
        string details = string.Join('\n', lines);
        if (result.IsMet == true)
            return Tag("system-out", details);
        if (result.IsMet is null)
            return Tag("error", Attr("type", verdict), Attr("message", result.Reason), details);

        string message = $"{verdict}, but {ClaimWording.Expectation(result)}";
        return Tag("failure", Attr("type", verdict), Attr("message", message), details);
    }
}
