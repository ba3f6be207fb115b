using System.Text;
using System.Xml.Linq;
using Inseq.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>
/// A thread in the style of the paper's first figure: a box for an action, angles for a test, a solid edge marked T for
/// the true reply and a dashed one marked F for the false. <see cref="ThreadExcerpt"/> chooses the states, and
/// <see cref="ThreadLayout"/> places them.
/// </summary>
internal sealed class ThreadPicture
{
    private const double Margin = 8;
    private const double NoteCharacterWidth = 7;

    /// <summary>A kind of curve that SVG lacks is drawn as this many straight pieces.</summary>
    private const int PiecesOfCurve = 8;

    private readonly ThreadExcerpt excerpt;
    private readonly GeometryGraph graph;
    private readonly HashSet<int> markedStates = [];
    private readonly HashSet<Transition> markedEdges = [];

    private ThreadPicture(Run run, bool marksEnd)
    {
        excerpt = new ThreadExcerpt(run);
        graph = ThreadLayout.Of(excerpt);
        foreach (Transition step in run.Steps)
        {
            markedStates.Add(step.Source);
            markedEdges.Add(excerpt.EdgeOf(step));
        }

        if (marksEnd)
            markedStates.Add(run.End);
    }

    /// <summary>Draws the run's thread. The steps are highlighted and, if asked, so is the state they end in.</summary>
    public static XElement Draw(Run run, bool marksEnd) => new ThreadPicture(run, marksEnd).Draw();

    private XElement Draw()
    {
        double width = graph.Width + (2 * Margin);
        double height = graph.Height + (2 * Margin);
        string? note = excerpt.Note();
        if (note is null)
            return DrawGraph(width, height);

        width = Math.Max(width, NoteCharacterWidth * note.Length);
        XElement canvas = DrawGraph(width, height + Svg.NoteHeight);
        canvas.Add(Svg.Note(new PagePoint(width / 2, height + (Svg.NoteHeight / 3)), note));
        return canvas;
    }

    private XElement DrawGraph(double width, double height)
    {
        string title = $"A thread of {Wording.Count(excerpt.Thread.StateCount, "state")}";
        XElement canvas = Svg.Canvas(width, height, title);
        foreach (Edge edge in graph.Edges)
            DrawEdge(canvas, edge);
        foreach (Node node in graph.Nodes)
            DrawNode(canvas, node);
        return canvas;
    }

    private void DrawNode(XElement canvas, Node node)
    {
        int state = (int)node.UserData;
        if (state == ThreadLayout.Entry)
            return;
        bool isAction = excerpt.Shows(state) && excerpt.Thread.Acts(state);
        bool isMarked = markedStates.Contains(state);
        if (isAction || isMarked)
            canvas.Add(Svg.Box(PathOf(node.BoundaryCurve), Pen.For(isMarked)));

        XAttribute font = isAction ? Attr("font-style", "italic") : Attr("font-family", "sans-serif");
        Point centre = node.Center;
        if (excerpt.Origin(state) is { } origin)
        {
            XAttribute[] small = [Attr("font-size", 10), Attr("font-family", "sans-serif"), Attr("fill", Svg.Faint)];
            canvas.Add(Svg.Text(OnPage(centre + new Point(0, ThreadLayout.OriginHeight - 2)), origin, small));
            centre -= new Point(0, ThreadLayout.OriginHeight / 2);
        }

        canvas.Add(Svg.Text(OnPage(centre), excerpt.Label(state), font));
    }

    private void DrawEdge(XElement canvas, Edge edge)
    {
        var step = (Transition)edge.UserData;
        var pen = Pen.For(markedEdges.Contains(step));
        canvas.Add(Svg.Line(PathOf(edge.Curve), pen, dashed: !step.Reply));

        EdgeGeometry geometry = edge.EdgeGeometry;
        if (geometry.SourceArrowhead is not null)
            canvas.Add(Svg.Arrowhead(OnPage(edge.Curve.Start), OnPage(geometry.SourceArrowhead.TipPosition), pen));
        else
            canvas.Add(Svg.Arrowhead(OnPage(edge.Curve.End), OnPage(geometry.TargetArrowhead.TipPosition), pen));

        if (edge.Label is not null)
            DrawReply(canvas, edge, step.Reply, pen);
    }

    /// <summary>The reply stands in a gap of its edge, so that it cannot be taken for a neighbour's.</summary>
    private void DrawReply(XElement canvas, Edge edge, bool reply, Pen pen)
    {
        double nearest = edge.Curve.ClosestParameter(edge.Label.Center);
        PagePoint gap = OnPage(edge.Curve[nearest]);
        canvas.Add(Svg.Element("circle", Attr("cx", gap.X), Attr("cy", gap.Y), Attr("r", 6), Attr("fill", Svg.Paper)));

        XAttribute[] style = [Attr("font-size", 10), Attr("font-family", "sans-serif"), Attr("fill", pen.Ink)];
        canvas.Add(Svg.Text(gap, reply ? "T" : "F", style));
    }

    /// <summary>Msagl's y axis points up.</summary>
    private PagePoint OnPage(Point point) => new(point.X - graph.Left + Margin, graph.Top - point.Y + Margin);

    private string PathOf(ICurve curve)
    {
        var path = new StringBuilder($"M{OnPage(curve.Start)}");
        AppendCurve(path, curve);
        return path.ToString();
    }

    private void AppendCurve(StringBuilder path, ICurve curve)
    {
        switch (curve)
        {
            case Curve whole:
                foreach (ICurve segment in whole.Segments)
                    AppendCurve(path, segment);
                break;

            case LineSegment line:
                path.Append(" L").Append(OnPage(line.End));
                break;

            case CubicBezierSegment bezier:
                path.Append(" C").AppendJoin(' ', OnPage(bezier.B(1)), OnPage(bezier.B(2)), OnPage(bezier.B(3)));
                break;

            default:
                for (int i = 1; i <= PiecesOfCurve; i++)
                {
                    double parameter = curve.ParStart + ((curve.ParEnd - curve.ParStart) * i / PiecesOfCurve);
                    path.Append(" L").Append(OnPage(curve[parameter]));
                }

                break;
        }
    }
}
