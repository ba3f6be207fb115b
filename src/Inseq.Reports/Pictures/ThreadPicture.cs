using System.Xml.Linq;
using Inseq.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using QuikGraph;
using QuikGraph.Algorithms.Search;

namespace Inseq.Reports;

/// <summary>
/// A thread in the style of the paper's first figure: a box for an action, angles for a test, a solid edge marked T for
/// the true reply and a dashed one marked F for the false. Msagl lays it out in layers. A large thread shows the states
/// near its root, or near the end of the run.
/// </summary>
internal sealed class ThreadPicture
{
    private const int ReadableStates = 40,
        ReadableSteps = 20,
        Entry = -1;
    private const double Height = 26,
        Margin = 8,
        NoteHeight = 22;

    private readonly RegularThread thread;
    private readonly HashSet<int> shown,
        marked;
    private readonly HashSet<Transition> taken;
    private readonly GeometryGraph graph = new();
    private readonly Dictionary<int, Node> nodes = [];
    private readonly string note;

    private ThreadPicture(Run run, bool marksEnd)
    {
        thread = run.Thread;
        taken = [.. run.Steps.Select(step => thread.IsTest(step.Source) ? step : step with { Reply = true })];
        marked = [.. run.Steps.Select(step => step.Source), .. marksEnd ? [run.End] : Array.Empty<int>()];
        bool isWhole = thread.StateCount <= ReadableStates;
        List<int> near = isWhole
            ? [.. thread.Vertices]
            : [.. run.Steps.TakeLast(ReadableSteps).Select(step => step.Source).Append(run.End).Distinct()];
        for (int i = 0; i < near.Count && near.Count < ReadableStates - 1; i++)
            near.AddRange(thread.OutEdges(near[i]).Select(edge => edge.Target).Except(near).ToArray());
        shown = [.. near];
        note =
            shown.Count == thread.StateCount
                ? ""
                : $"{shown.Count} of {Wording.Count(thread.StateCount, "state")}, near {(run.Steps.Count == 0 ? "the root" : "the end of the run")}";
        Lay(near);
    }

    public static XElement Draw(Run run, bool marksEnd) => new ThreadPicture(run, marksEnd).Draw();

    private string Label(int state) =>
        !shown.Contains(state) ? "…" : thread.Action(state) ?? (thread.IsTerminated(state) ? "S" : "D");

    private void Lay(List<int> states)
    {
        var part = new AdjacencyGraph<int, Transition>(allowParallelEdges: true);
        part.AddVerticesAndEdgeRange(
            states
                .SelectMany(s => thread.OutEdges(s).Take(thread.IsTest(s) ? 2 : 1))
                .Prepend(new Transition(Entry, true, states[0]))
        );
        foreach (int state in part.Vertices)
            graph.Nodes.Add(nodes[state] = new Node(Outline(state), state));

        // An edge that closes a loop is laid out reversed, so that control flows downwards from the root.
        var loops = new HashSet<Transition>();
        var search = new DepthFirstSearchAlgorithm<int, Transition>(part);
        search.BackEdge += edge => loops.Add(edge);
        search.Compute(Entry);
        foreach (Transition step in part.Edges)
        {
            bool reversed = loops.Contains(step) && step.Source != step.Target;
            var edge = new Edge(
                nodes[reversed ? step.Target : step.Source],
                nodes[reversed ? step.Source : step.Target]
            )
            {
                UserData = step,
                Weight = reversed ? 1 : 3,
            };
            (edge.EdgeGeometry.SourceArrowhead, edge.EdgeGeometry.TargetArrowhead) = reversed
                ? (new Arrowhead { Length = 8 }, null)
                : ((Arrowhead?)null, new Arrowhead { Length = 8 });
            edge.Label = step.Source != Entry && thread.IsTest(step.Source) ? new Label(10, 11, edge) : null;
            graph.Edges.Add(edge);
        }

        new LayeredLayout(
            graph,
            new SugiyamaLayoutSettings
            {
                NodeSeparation = 22,
                LayerSeparation = 34,
                MinNodeHeight = 1,
                MinNodeWidth = 1,
            }
        ).Run();
        graph.UpdateBoundingBox();
    }

    private Curve Outline(int state)
    {
        (double x, double y) =
            state == Entry ? (1, 1) : (Math.Max(Svg.Width(Label(state)) + 14, Height) / 2, Height / 2);
        Point[] corners =
            shown.Contains(state) && thread.IsTest(state)
                ? [new(-x - 6, 0), new(3 - x, y), new(x - 3, y), new(x + 6, 0), new(x - 3, -y), new(3 - x, -y)]
                : [new(-x, y), new(x, y), new(x, -y), new(-x, -y)];
        var outline = new Curve();
        for (int i = 0; i < corners.Length; i++)
            outline.AddSegment(new LineSegment(corners[i], corners[(i + 1) % corners.Length]));
        return outline;
    }

    private XElement Draw()
    {
        double width = Math.Max(graph.Width + (2 * Margin), 7 * note.Length),
            height = graph.Height + (2 * Margin);
        return Svg.Picture(
            width,
            height + (note == "" ? 0 : NoteHeight),
            $"A thread of {Wording.Count(thread.StateCount, "state")}",
            graph.Edges.SelectMany(Draw),
            nodes.Where(entry => entry.Key != Entry).SelectMany(entry => Draw(entry.Key, entry.Value)),
            note == ""
                ? null
                : Svg.Text(width / 2, height + (NoteHeight / 3), note, ("font-size", 12), ("fill", Svg.Faint))
        );
    }

    private IEnumerable<XElement> Draw(int state, Node node)
    {
        bool acts = shown.Contains(state) && thread.Acts(state),
            isMarked = marked.Contains(state);
        if (acts || isMarked)
            yield return Svg.Line(
                Path(node.BoundaryCurve) + " Z",
                isMarked,
                fill: isMarked ? Svg.HighlightFill : "white"
            );
        (double x, double y) = OnPage(node.Center);
        yield return Svg.Text(x, y, Label(state), acts ? ("font-style", "italic") : ("font-family", "sans-serif"));
    }

    private IEnumerable<XElement> Draw(Edge edge)
    {
        var step = (Transition)edge.UserData;
        bool isTaken = taken.Contains(step);
        yield return Svg.Line(Path(edge.Curve), isTaken, dashed: !step.Reply);
        yield return edge.EdgeGeometry.SourceArrowhead is { } back
            ? Svg.Arrowhead(OnPage(edge.Curve.Start), OnPage(back.TipPosition), isTaken)
            : Svg.Arrowhead(OnPage(edge.Curve.End), OnPage(edge.EdgeGeometry.TargetArrowhead.TipPosition), isTaken);
        if (edge.Label is null)
            yield break;

        // The reply stands in a gap of its edge, so that it cannot be taken for a neighbour's.
        (double x, double y) = OnPage(edge.Curve[edge.Curve.ClosestParameter(edge.Label.Center)]);
        yield return Svg.Tag("circle", ("cx", x), ("cy", y), ("r", 6), ("fill", "white"));
        yield return Svg.Text(
            x,
            y,
            step.Reply ? "T" : "F",
            ("font-size", 10),
            ("font-family", "sans-serif"),
            ("fill", isTaken ? Svg.Highlight : Svg.Ink)
        );
    }

    /// <summary>Msagl's y axis points up.</summary>
    private (double X, double Y) OnPage(Point point) => (point.X - graph.Left + Margin, graph.Top - point.Y + Margin);

    private string Path(ICurve curve)
    {
        string At(Point point) => Svg.Point(OnPage(point).X, OnPage(point).Y);
        string Segment(ICurve part) =>
            part switch
            {
                Curve whole => string.Concat(whole.Segments.Select(Segment)),
                LineSegment line => $" L{At(line.End)}",
                CubicBezierSegment bezier => $" C{At(bezier.B(1))} {At(bezier.B(2))} {At(bezier.B(3))}",
                _ => string.Concat(
                    Enumerable
                        .Range(1, 8)
                        .Select(i => $" L{At(part[part.ParStart + ((part.ParEnd - part.ParStart) * i / 8)])}")
                ),
            };
        return $"M{At(curve.Start)}{Segment(curve)}";
    }
}
