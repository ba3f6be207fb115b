using System.Xml.Linq;
using Inseq.Checking;

namespace Inseq.Reports;

/// <summary>The lanes of the processes in the picture of a trace.</summary>
internal abstract class Lanes
{
    /// <summary>More lanes than this would not fit a page if they held their actions.</summary>
    private const int MostWide = 6;

    /// <summary>The processes that have a lane, each with the x of its middle.</summary>
    public OrderedDictionary<int, double> Middles { get; } = [];

    /// <summary>The x where the lanes end, with all their text.</summary>
    public double Right { get; protected init; }

    public abstract double HeadHeight { get; }

    public abstract double RowHeight { get; }

    /// <summary>Of many processes, only those that act in the rows get a lane.</summary>
    public static Lanes Of(TraceStory story, TraceRow.Act[] rows, double left)
    {
        int[] shown = [.. Enumerable.Range(0, story.Processes.Count)];
        if (shown.Length > MostWide)
            shown = [.. rows.Select(row => row.Action.Process).Distinct().Order()];
        if (shown.Length > MostWide)
            return new NarrowLanes(story, shown, rows, left);
        return new WideLanes(story, shown, rows, left);
    }

    /// <summary>The name of a process, above the y where its lane starts.</summary>
    public abstract XElement Head(int process, double bottom);

    /// <summary>The marks of a row whose middle is at y.</summary>
    public abstract IEnumerable<XElement> Marks(TraceRow.Act row, double y);

    /// <summary>The x from which a line may lead to the changes of the row.</summary>
    public abstract double EndOf(TraceRow.Act row);

    protected static Pen PenOf(TraceRow.Act row)
    {
        if (row.Action.Result is ActionResult.Failed)
            return Pen.Highlighted;
        return row.Number is null ? Pen.Plain with { Ink = Svg.Faint } : Pen.Plain;
    }
}
