using System.Diagnostics.CodeAnalysis;
using Inseq.Core;
using QuikGraph;
using QuikGraph.Algorithms.Search;

namespace Inseq.Checking;

/// <summary>Shortest paths in a graph of steps, by QuikGraph's breadth-first search.</summary>
/// <remarks>Cost: linear in the states that are nearer than the end of the path, and in their arcs.</remarks>
internal static class ShortestPath
{
    /// <summary>
    /// The first of the shortest paths that have only allowed arcs and end with a wanted one. There must be one. Arcs
    /// that lead outside the graph are never allowed.
    /// </summary>
    public static List<Arc> Find(StepGraph graph, int start, Predicate<Arc> isAllowed, Predicate<Arc> isWanted)
    {
        Arc? last = null;
        var parents = new Dictionary<int, int>();
        var view = new View(graph, start, isAllowed);
        var search = new BreadthFirstSearchAlgorithm<int, Arc>(view);

        search.ExamineEdge += arc =>
        {
            search.VerticesColors.TryAdd(arc.Target, GraphColor.White);
            if (last is null && isWanted(arc))
            {
                last = arc;
                search.Abort();
            }
        };
        search.TreeEdge += arc => parents[arc.Target] = arc.Source;
        search.Compute(start);

        // QuikGraph takes any cancellation for its own, and returns as if it had finished.
        graph.Meter.Cancellation.ThrowIfCancellationRequested();
        InternalErrorException.Unless(last is not null, "no path bears out a verdict");

        List<Arc> path = [last.Value];
        for (int state = last.Value.Source; state != start; state = parents[state])
            path.Add(view.Between(parents[state], state).First());
        path.Reverse();
        return path;
    }

    /// <summary>
    /// The allowed arcs as a graph of QuikGraph's. Its search first colours every state that is listed, which would
    /// cost as much as the whole graph. So only the start is listed, and the others are coloured as they are met.
    /// </summary>
    private sealed class View(StepGraph graph, int start, Predicate<Arc> isAllowed) : IVertexListGraph<int, Arc>
    {
        public bool IsDirected => true;

        public bool AllowParallelEdges => true;

        public bool IsVerticesEmpty => false;

        public int VertexCount => 1;

        public IEnumerable<int> Vertices => [start];

        public bool ContainsVertex(int vertex) => vertex >= 0 && vertex < graph.Count;

        public IEnumerable<Arc> OutEdges(int vertex) =>
            graph.Arcs(vertex).Where(arc => !arc.LeadsOutside && isAllowed(arc));

        public IEnumerable<Arc> Between(int source, int target) => OutEdges(source).Where(arc => arc.Target == target);

        public bool IsOutEdgesEmpty(int vertex) => !OutEdges(vertex).Any();

        public int OutDegree(int vertex) => OutEdges(vertex).Count();

        public Arc OutEdge(int vertex, int index) => OutEdges(vertex).ElementAt(index);

        public bool ContainsEdge(int source, int target) => Between(source, target).Any();

        public bool TryGetOutEdges(int vertex, [NotNullWhen(true)] out IEnumerable<Arc>? edges)
        {
            edges = ContainsVertex(vertex) ? OutEdges(vertex) : null;
            return edges is not null;
        }

        public bool TryGetEdges(int source, int target, [NotNullWhen(true)] out IEnumerable<Arc>? edges)
        {
            edges = ContainsVertex(source) ? Between(source, target) : null;
            return edges is not null;
        }

        public bool TryGetEdge(int source, int target, out Arc edge)
        {
            edge = Between(source, target).FirstOrDefault();
            return ContainsEdge(source, target);
        }
    }
}
