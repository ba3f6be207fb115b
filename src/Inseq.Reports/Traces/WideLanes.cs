using System.Xml.Linq;
using Inseq.Checking;
using Inseq.Core;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>Lanes in which each step is a box, with the state above the action and its reply.</summary>
internal sealed class WideLanes : Lanes
{
    private const double BoxHeight = 34;
    private const double Padding = 6;
    private const double Gap = 16;
    private const double LeastWidth = 50;

    private readonly TraceStory story;
    private readonly Dictionary<int, double> boxWidths = [];

    public WideLanes(TraceStory story, int[] processes, TraceRow.Act[] rows, double left)
    {
        this.story = story;
        foreach (int process in processes)
        {
            IEnumerable<double> widths = rows.Where(row => row.Action.Process == process).Select(WidthOf);
            boxWidths[process] = widths.Append(LeastWidth).Max();
            double width = Math.Max(boxWidths[process], Lettering.Name.Width(story.Processes[process])) + Gap;
            Middles[process] = left + (width / 2);
            left += width;
        }
        Right = left;
    }

    public override double HeadHeight => 24;

    public override double RowHeight => BoxHeight + 8;

    public override XElement Head(int process, double bottom)
    {
        var centre = new PagePoint(Middles[process], bottom - (HeadHeight / 2));
        return Lettering.Name.Around(centre, story.Processes[process], Attr("font-weight", "bold"));
    }

    public override IEnumerable<XElement> Marks(TraceRow.Act row, double y)
    {
        TraceAction action = row.Action;
        Pen pen = PenOf(row);
        double right = EndOf(row);
        double left = right - boxWidths[action.Process];
        double top = y - (BoxHeight / 2);
        double bottom = top + BoxHeight;

        PagePoint[] corners = [new(left, top), new(right, top), new(right, bottom), new(left, bottom)];
        XElement box = Svg.Box($"M{string.Join(" L", corners)}", pen);
        if (row.Number is null)
            box.Add(Attr("stroke-dasharray", "4 3"));

        var upperLine = new PagePoint(left + Padding, y - 9);
        var lowerLine = new PagePoint(left + Padding, y + 6);
        XElement reply = Lettering.Small.From(lowerLine with { X = right - Padding, Y = y + 8 }, action.Result.Word);
        reply.SetAttributeValue("text-anchor", "end");
        reply.Add(Attr("fill", pen.Ink));
        return
        [
            box,
            Lettering.Small.From(upperLine, action.State, Attr("fill", Svg.Faint)),
            Lettering.Action.From(lowerLine, ActionName.Spell(action.Action), Attr("font-style", "italic")),
            reply,
        ];
    }

    public override double EndOf(TraceRow.Act row) => Middles[row.Action.Process] + (boxWidths[row.Action.Process] / 2);

    private static double WidthOf(TraceRow.Act row)
    {
        TraceAction action = row.Action;
        double lowerLine =
            Lettering.Action.Width(ActionName.Spell(action.Action)) + Lettering.Small.Width(action.Result.Word);
        return Math.Max(Lettering.Small.Width(action.State), lowerLine + Padding) + (2 * Padding);
    }
}
