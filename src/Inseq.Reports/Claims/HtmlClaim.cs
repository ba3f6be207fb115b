using System.Xml.Linq;
using Inseq.Claims;
using Inseq.Core;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>One claim on the page of <see cref="HtmlReport"/>. It is folded up unless it needs attention.</summary>
internal static class HtmlClaim
{
    public static XElement Of(ClaimResult result)
    {
        XElement claim = Frame(result);
        claim.Add(Heading(result));
        claim.Add(Tag("pre", Attr("class", "statement"), result.Text));
        foreach (string line in ClaimWording.Findings(result).Concat(ClaimWording.RestsOn(result)))
            claim.Add(Tag("p", Attr("class", "grounds"), line));
        foreach (string warning in result.Warnings)
            claim.Add(Tag("pre", Attr("class", "warning"), warning));
        claim.Add(Figures(result));
        claim.Add(Tag("p", Attr("class", "note"), Invariant($"line {result.Line}, {result.Time.TotalSeconds:F2} s")));
        return claim;
    }

    private static XElement Frame(ClaimResult result)
    {
        string verdict = ClaimWording.Word(result.Verdict);
        string expectation = result.IsMet == true ? "met" : "unmet";
        XElement frame = Tag("details", Attr("class", $"claim {verdict} {expectation}"));
        if (result.IsMet != true || result.Warnings.Count > 0)
            frame.Add(Attr("open", "open"));
        return frame;
    }

    private static XElement Heading(ClaimResult result) =>
        Tag(
            "summary",
            Tag("span", Attr("class", "verdict"), ClaimWording.Word(result.Verdict)),
            Tag("span", Attr("class", "name"), result.Name),
            Tag("span", Attr("class", "note"), Note(result))
        );

    private static string Note(ClaimResult result)
    {
        if (result.IsMet == false)
            return "not as expected";
        if (result.IsMet == true && result.ExpectsRefuted)
            return "as expected";
        return result.Scope;
    }

    private static XElement Figures(ClaimResult result)
    {
        // The empty text forces an end tag. A browser would take <div/> for a start tag.
        XElement figures = Tag("div", Attr("class", "exhibits"), "");
        foreach (CaseValue value in result.Values)
        {
            XElement? picture = PictureOfValue(value);
            if (picture is not null)
                figures.Add(Tag("figure", Tag("figcaption", value.Variable), picture));
        }

        foreach (Exhibit exhibit in result.Exhibits)
            figures.Add(Figure(exhibit));
        return figures;
    }

    private static XElement? PictureOfValue(CaseValue value)
    {
        if (value.Code is not null)
            return CodePicture.Draw(value.Code, run: null);
        if (value.Thread is not null)
            return ThreadPicture.Draw(Run.Of(value.Thread.Minimal(), []), marksEnd: false);
        return null;
    }

    private static XElement Figure(Exhibit exhibit)
    {
        XElement figure = Tag("figure", Tag("figcaption", exhibit.Caption));
        if (exhibit.Run is not null)
            figure.Add(ThreadPicture.Draw(exhibit.Run, marksEnd: exhibit.Run.Steps.Count > 0));
        else if (exhibit.Code is not null)
            figure.Add(CodePicture.Draw(exhibit.Code, run: null));

        // The run of one thread needs no lanes, unless there are requests that its graph does not show.
        bool isPlainRun = exhibit.Run is { Thread.History: null };
        if (!isPlainRun && exhibit.Trace?.Story() is { } story && (exhibit.Run is null || story.HasHiddenRequests))
            figure.Add(TracePicture.Draw(story));
        if (exhibit.Lines.Count > 0)
            figure.Add(Tag("pre", string.Join('\n', exhibit.Lines)));
        return figure;
    }
}
