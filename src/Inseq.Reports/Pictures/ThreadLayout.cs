using Inseq.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using QuikGraph;
using QuikGraph.Algorithms.Search;

namespace Inseq.Reports;

/// <summary>Has Msagl place the states of an excerpt in layers, and route the edges between them.</summary>
/// <remarks>
/// Control should flow downwards from the root. So each edge that closes a loop in a depth-first search is handed over
/// reversed, with its arrowhead at the source. A node's <c>UserData</c> is its state, and an edge's its transition.
/// </remarks>
internal sealed class ThreadLayout
{
    /// <summary>A point that is no state, from which an arrow leads to the first one.</summary>
    public const int Entry = -1;

    /// <summary>The line above a state's action that holds its name or position.</summary>
    public const double OriginHeight = 11;

    /// <summary>That line has smaller letters.</summary>
    private const double OriginScale = 0.8;

    private const double BoxHeight = 26;
    private const double ArrowheadLength = 8;

    /// <summary>Msagl keeps heavier edges shorter and straighter.</summary>
    private const int LoopWeight = 1;
    private const int DownwardWeight = 3;

    private readonly ThreadExcerpt excerpt;
    private readonly GeometryGraph graph = new();
    private readonly Dictionary<int, Node> nodes = [];

    private ThreadLayout(ThreadExcerpt excerpt) => this.excerpt = excerpt;

    public static GeometryGraph Of(ThreadExcerpt excerpt) => new ThreadLayout(excerpt).Compute();

    private static HashSet<Transition> EdgesThatCloseLoops(AdjacencyGraph<int, Transition> transitions)
    {
        var loops = new HashSet<Transition>();
        var search = new DepthFirstSearchAlgorithm<int, Transition>(transitions);
        search.BackEdge += edge => loops.Add(edge);
        search.Compute(Entry);
        return loops;
    }

    private static Curve Rectangle(double halfWidth, double halfHeight) =>
        Polygon(
            new Point(-halfWidth, halfHeight),
            new Point(halfWidth, halfHeight),
            new Point(halfWidth, -halfHeight),
            new Point(-halfWidth, -halfHeight)
        );

    private static Curve Angles(double halfWidth, double halfHeight)
    {
        double tip = halfWidth + 6;
        double corner = halfWidth - 3;
        return Polygon(
            new Point(-tip, 0),
            new Point(-corner, halfHeight),
            new Point(corner, halfHeight),
            new Point(tip, 0),
            new Point(corner, -halfHeight),
            new Point(-corner, -halfHeight)
        );
    }

    private static Curve Polygon(params Point[] corners)
    {
        var outline = new Curve();
        for (int i = 0; i < corners.Length; i++)
            outline.AddSegment(new LineSegment(corners[i], corners[(i + 1) % corners.Length]));
        return outline;
    }

    private GeometryGraph Compute()
    {
        AdjacencyGraph<int, Transition> transitions = Transitions();
        foreach (int state in transitions.Vertices)
        {
            nodes[state] = new Node(Outline(state), state);
            graph.Nodes.Add(nodes[state]);
        }

        HashSet<Transition> loops = EdgesThatCloseLoops(transitions);
        foreach (Transition step in transitions.Edges)
            AddEdge(step, isReversed: loops.Contains(step) && step.Source != step.Target);

        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = 22,
            LayerSeparation = 34,
            MinNodeHeight = 1,
            MinNodeWidth = 1,
        };
        new LayeredLayout(graph, settings).Run();
        graph.UpdateBoundingBox();
        return graph;
    }

    private AdjacencyGraph<int, Transition> Transitions()
    {
        var transitions = new AdjacencyGraph<int, Transition>(allowParallelEdges: true);
        transitions.AddVerticesAndEdge(new Transition(Entry, true, excerpt.States[0]));
        foreach (int state in excerpt.States)
            transitions.AddVerticesAndEdgeRange(excerpt.Edges(state));
        return transitions;
    }

    private Curve Outline(int state)
    {
        if (state == Entry)
            return Rectangle(1, 1);
        double width = Math.Max(Svg.TextWidth(excerpt.Label(state)) + 14, BoxHeight);
        double height = BoxHeight;
        if (excerpt.Origin(state) is { } origin)
        {
            width = Math.Max(width, (OriginScale * Svg.TextWidth(origin)) + 14);
            height += OriginHeight;
        }

        if (IsShownTest(state))
            return Angles(width / 2, height / 2);
        return Rectangle(width / 2, height / 2);
    }

    private void AddEdge(Transition step, bool isReversed)
    {
        var arrowhead = new Arrowhead { Length = ArrowheadLength };
        Edge edge;
        if (isReversed)
        {
            edge = new Edge(nodes[step.Target], nodes[step.Source]) { Weight = LoopWeight };
            edge.EdgeGeometry.SourceArrowhead = arrowhead;
        }
        else
        {
            edge = new Edge(nodes[step.Source], nodes[step.Target]) { Weight = DownwardWeight };
            edge.EdgeGeometry.TargetArrowhead = arrowhead;
        }

        edge.UserData = step;
        if (IsShownTest(step.Source))
            edge.Label = new Label(10, 11, edge);
        graph.Edges.Add(edge);
    }

    private bool IsShownTest(int state) => excerpt.Shows(state) && excerpt.Thread.IsTest(state);
}
