using QuikGraph;
using QuikGraph.Algorithms;

namespace Inseq.Tests;

internal sealed class ThreadGraphTests
{
    [Test]
    public void QuikGraph_runs_on_a_thread()
    {
        IVertexAndEdgeListGraph<int, Transition> graph = Arbitrary.Read(Arbitrary.Example).Minimal();
        Assert.That(graph.StronglyConnectedComponents(new Dictionary<int, int>()), Is.EqualTo(2));
        Assert.That(graph.VertexCount, Is.EqualTo(5));
        Assert.That(graph.EdgeCount, Is.EqualTo(8));
        Assert.That(graph.ContainsEdge(3, 0), Is.True);

        // State 4 is S, whose step to itself is no edge.
        Assert.That(graph.ContainsEdge(4, 4), Is.False);
        Assert.That(graph.OutDegree(4), Is.Zero);
    }
}
