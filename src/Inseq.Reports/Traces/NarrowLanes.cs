using System.Xml.Linq;
using Inseq.Checking;
using Inseq.Core;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>Lanes for many processes, in which a step is a dot. Its text stands in columns beside the lanes.</summary>
internal sealed class NarrowLanes : Lanes
{
    private const double LaneWidth = 16;
    private const double Gap = 12;

    private static readonly Lettering Cell = Lettering.Fixed with { Longest = 30 };

    private readonly TraceStory story;

    /// <summary>The x where each column of text starts.</summary>
    private readonly List<double> columns = [];

    public NarrowLanes(TraceStory story, int[] processes, TraceRow.Act[] rows, double left)
    {
        this.story = story;
        foreach (int process in processes)
        {
            Middles[process] = left + (LaneWidth / 2);
            left += LaneWidth;
        }

        string[][] table = Array.ConvertAll(rows, Cells);
        for (int column = 0; column < table[0].Length; column++)
        {
            columns.Add(left + Gap);
            left += Gap + table.Max(cells => Cell.Width(cells[column]));
        }
        Right = left + Gap;
        HeadHeight = processes.Max(process => Lettering.Small.Width(story.Processes[process])) + Gap;
    }

    public override double HeadHeight { get; }

    public override double RowHeight => 20;

    public override XElement Head(int process, double bottom)
    {
        var foot = new PagePoint(Middles[process], bottom - 4);
        return Lettering.Small.From(
            foot,
            story.Processes[process],
            Attr("transform", Invariant($"rotate(-90 {foot})"))
        );
    }

    public override IEnumerable<XElement> Marks(TraceRow.Act row, double y)
    {
        Pen pen = PenOf(row);
        var dot = new PagePoint(Middles[row.Action.Process], y);
        yield return Svg.Line($"M{dot} L{dot with { X = columns[0] - 4 }}", TracePicture.Guide);

        XAttribute[] ink = [Attr("fill", row.Number is null ? Svg.Paper : pen.Ink), Attr("stroke", pen.Ink)];
        yield return Svg.Element("circle", Attr("cx", dot.X), Attr("cy", y), Attr("r", 4), ink);
        foreach ((double x, string cell) in columns.Zip(Cells(row)))
            yield return Cell.From(new PagePoint(x, y), cell, Attr("fill", pen.Ink));
    }

    public override double EndOf(TraceRow.Act row) => Right;

    private string[] Cells(TraceRow.Act row)
    {
        TraceAction action = row.Action;
        return [story.Processes[action.Process], action.State, ActionName.Spell(action.Action), action.Result.Word];
    }
}
