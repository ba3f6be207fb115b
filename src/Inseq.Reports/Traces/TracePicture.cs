using System.Xml.Linq;
using Inseq.Checking;
using Inseq.Core;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>
/// A trace from the top down, with a lane for each process and one for what changes in the services. It has the rows
/// that the text has, and ends in the same lines. An arrow on the left leads from the end of a loop to its start.
/// </summary>
internal sealed class TracePicture
{
    private const double Margin = 10;
    private const double LineHeight = 18;
    private const double LoopWidth = 34;
    private const double LoopGap = 8;
    private const string Hidden = "hidden";
    private const string Services = "services";

    private readonly TraceStory story;
    private readonly IReadOnlyList<TraceRow> rows;
    private readonly Lanes lanes;
    private readonly double numbersLeft;
    private readonly double numbersRight;
    private readonly double servicesLeft;
    private readonly List<XElement> marks = [];

    /// <summary>How far the marks so far reach to the right, and down.</summary>
    private double right;
    private double bottom = Margin;

    private TracePicture(TraceStory story)
    {
        this.story = story;
        rows = TraceRow.Of(story);
        TraceRow.Act[] acts = [.. rows.OfType<TraceRow.Act>()];
        numbersLeft = story.Loop is null ? Margin : Margin + LoopWidth;
        numbersRight = numbersLeft + acts.Select(row => Lettering.Small.Width(Number(row))).DefaultIfEmpty().Max();
        lanes = Lanes.Of(story, acts, numbersRight + 4);
        servicesLeft = lanes.Right + Margin;
        right = lanes.Right;
    }

    /// <summary>For the lines that only lead the eye.</summary>
    public static Pen Guide { get; } = Pen.Plain with { Ink = "#ccc" };

    /// <summary>The heading is for a picture that stands alone.</summary>
    public static XElement Draw(TraceStory story, string? heading = null) => new TracePicture(story).Draw(heading);

    private static string Number(TraceRow.Act row) => row.Number is { } number ? Invariant($"{number}") : Hidden;

    private XElement Draw(string? heading)
    {
        if (heading is not null)
            AddLine(Lettering.Title, heading, Attr("font-style", "italic"));
        if (rows.Count > 0)
            AddLanes();

        int withoutLane = story.Processes.Count - lanes.Middles.Count;
        if (rows.Count > 0 && withoutLane > 0)
        {
            string others = Wording.Count(withoutLane, "process takes", "processes take");
            AddLine(Lettering.Fixed, $"{others} none of these steps", Attr("fill", Svg.Faint));
        }
        foreach (string line in EndText.Lines(story))
            AddLine(Lettering.Fixed, line);

        XElement canvas = Svg.Canvas(
            right + Margin,
            bottom + Margin,
            $"A trace of {Wording.Count(story.Steps.Count, "step")}"
        );
        canvas.Add(marks);
        return canvas;
    }

    private void AddLine(Lettering lettering, string text, params XAttribute[] style)
    {
        AddText(lettering, new PagePoint(Margin, bottom + (LineHeight / 2)), text, style);
        bottom += LineHeight;
    }

    private void AddText(Lettering lettering, PagePoint left, string text, params XAttribute[] style)
    {
        marks.Add(lettering.From(left, text, style));
        right = Math.Max(right, left.X + lettering.Width(text));
    }

    private void AddLanes()
    {
        bottom += lanes.HeadHeight + 4;
        double top = bottom;
        marks.AddRange(lanes.Middles.Keys.Select(process => lanes.Head(process, top)));
        bool hasServices = story.End.Services.Count > 0;
        if (hasServices)
            AddText(Lettering.Name, new PagePoint(servicesLeft + 6, top - 12), Services, Attr("font-weight", "bold"));

        double? loopTop = null;
        foreach (TraceRow row in rows)
        {
            if (row is TraceRow.Act act)
                AddAct(act);
            else if (row is TraceRow.Gap gap)
                AddGap(gap);
            else
                loopTop = AddLoopStart();
        }
        if (loopTop is not null)
            AddLoop(loopTop.Value);

        // The lines of the lanes lie below all other marks.
        IEnumerable<double> lines = hasServices ? lanes.Middles.Values.Append(servicesLeft) : lanes.Middles.Values;
        marks.InsertRange(
            0,
            lines.Select(x => Svg.Line($"M{new PagePoint(x, top)} L{new PagePoint(x, bottom + 4)}", Guide))
        );
        bottom += LineHeight;
    }

    private void AddAct(TraceRow.Act row)
    {
        double y = bottom + (lanes.RowHeight / 2);
        bottom += lanes.RowHeight;
        XElement number = Lettering.Small.From(new PagePoint(numbersRight, y), Number(row), Attr("fill", Svg.Faint));
        number.SetAttributeValue("text-anchor", "end");
        marks.Add(number);

        string effects = string.Join(", ", row.Action.Result.Effects);
        if (effects != "")
        {
            marks.Add(Svg.Line($"M{new PagePoint(lanes.EndOf(row), y)} L{new PagePoint(servicesLeft, y)}", Guide));
            string ink = row.Action.Result is ActionResult.Failed ? Svg.Highlight : Svg.Ink;
            AddText(Lettering.Fixed, new PagePoint(servicesLeft + 6, y), effects, Attr("fill", ink));
        }
        marks.AddRange(lanes.Marks(row, y));
    }

    /// <summary>A strip of paper breaks the lanes.</summary>
    private void AddGap(TraceRow.Gap gap)
    {
        XAttribute[] strip = [Attr("y", bottom + 4), Attr("width", "100%"), Attr("height", LineHeight)];
        marks.Add(Svg.Element("rect", strip, Attr("fill", Svg.Paper)));
        var left = new PagePoint(numbersLeft, bottom + 4 + (LineHeight / 2));
        AddText(Lettering.Fixed, left, gap.Text, Attr("fill", Svg.Faint));
        bottom += LineHeight + 8;
    }

    /// <summary>Rules off the steps before the loop, and returns the y of that rule.</summary>
    private double AddLoopStart()
    {
        double y = bottom + (LoopGap / 2);
        bottom += LoopGap;
        string rule = $"M{new PagePoint(numbersLeft, y)} L{new PagePoint(servicesLeft, y)}";
        marks.Add(Svg.Line(rule, Pen.Highlighted with { Width = 1 }, dashed: true));
        return y;
    }

    private void AddLoop(double top)
    {
        bottom += LoopGap / 2;
        var tip = new PagePoint(numbersLeft, top);
        var topCorner = new PagePoint(Margin + 14, top);
        var bottomCorner = new PagePoint(topCorner.X, bottom);
        string bracket =
            $"M{bottomCorner with { X = numbersRight }} L{bottomCorner} L{topCorner} L{tip with { X = tip.X - 6 }}";
        marks.Add(Svg.Line(bracket, Pen.Highlighted));
        marks.Add(Svg.Arrowhead(topCorner, tip, Pen.Highlighted));

        var side = new PagePoint(Margin + 4, (top + bottom) / 2);
        XAttribute[] style = [Attr("fill", Svg.Highlight), Attr("transform", Invariant($"rotate(-90 {side})"))];
        marks.Add(Lettering.Small.Around(side, "forever", style));
    }
}
