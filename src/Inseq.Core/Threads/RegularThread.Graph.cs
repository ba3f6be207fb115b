using QuikGraph;

namespace Inseq.Core;

// The thread as a QuikGraph automaton, computed from the arrays without a copy. S and D have no edges.
public sealed partial class RegularThread : IVertexAndEdgeListGraph<int, Transition>
{
    bool IGraph<int, Transition>.IsDirected => true;

    bool IGraph<int, Transition>.AllowParallelEdges => true;

    bool IVertexSet<int>.IsVerticesEmpty => false;

    int IVertexSet<int>.VertexCount => StateCount;

    bool IEdgeSet<int, Transition>.IsEdgesEmpty => !Acts(0);

    int IEdgeSet<int, Transition>.EdgeCount => 2 * Vertices.Count(Acts);

    /// <summary>The states.</summary>
    public IEnumerable<int> Vertices => Enumerable.Range(0, StateCount);

    /// <summary>Two transitions for each acting state.</summary>
    public IEnumerable<Transition> Edges => Vertices.SelectMany(OutEdges);

    /// <summary>The transition of an acting state on a reply.</summary>
    public Transition Edge(int state, bool reply) => new(state, reply, Next(state, reply));

    /// <summary>The transitions of a state, the true reply first.</summary>
    public IEnumerable<Transition> OutEdges(int vertex)
    {
        if (!Acts(vertex))
            return [];
        return [Edge(vertex, true), Edge(vertex, false)];
    }

    bool IImplicitVertexSet<int>.ContainsVertex(int vertex) => Has(vertex);

    bool IEdgeSet<int, Transition>.ContainsEdge(Transition edge) => Between(edge.Source, edge.Target).Contains(edge);

    bool IIncidenceGraph<int, Transition>.ContainsEdge(int source, int target) => Between(source, target).Length > 0;

    bool IImplicitGraph<int, Transition>.IsOutEdgesEmpty(int vertex) => !Acts(vertex);

    int IImplicitGraph<int, Transition>.OutDegree(int vertex) => Acts(vertex) ? 2 : 0;

    Transition IImplicitGraph<int, Transition>.OutEdge(int vertex, int index) => OutEdges(vertex).ElementAt(index);

    bool IImplicitGraph<int, Transition>.TryGetOutEdges(int vertex, out IEnumerable<Transition> edges)
    {
        if (!Has(vertex))
        {
            edges = [];
            return false;
        }

        edges = OutEdges(vertex);
        return true;
    }

    bool IIncidenceGraph<int, Transition>.TryGetEdge(int source, int target, out Transition edge)
    {
        Transition[] edges = Between(source, target);
        edge = edges.FirstOrDefault();
        return edges.Length > 0;
    }

    bool IIncidenceGraph<int, Transition>.TryGetEdges(int source, int target, out IEnumerable<Transition> edges)
    {
        edges = Between(source, target);
        return Has(source);
    }

    private bool Has(int state) => state >= 0 && state < StateCount;

    private Transition[] Between(int source, int target)
    {
        if (!Has(source))
            return [];
        return [.. OutEdges(source).Where(edge => edge.Target == target)];
    }
}
