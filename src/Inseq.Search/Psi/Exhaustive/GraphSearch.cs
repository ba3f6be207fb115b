namespace Inseq.Search;

/// <summary>The ways to skip whole subtrees. Without any, every graph is visited, most of them more than once.</summary>
[Flags]
internal enum Pruning
{
    None = 0,

    /// <summary>Skip a prefix that another numbering makes less.</summary>
    Orderly = 1,

    /// <summary>Skip a prefix whose every completion fits the record, at three instructions for each state to come.</summary>
    Bound = 2,

    /// <summary>Over one action, only S or D can tell states apart, and that state saves two instructions.</summary>
    Sink = 4,

    All = Orderly | Bound | Sink,
}

/// <summary>Visits the graphs of at most n states that may need more instructions than the record.</summary>
internal sealed class GraphSearch(
    int k,
    int n,
    Pruning pruning,
    Func<int> record,
    Action<SmallGraph> visit,
    CancellationToken cancellation
)
{
    /// <summary>Keeps every set of states in one machine word, and is far beyond any cluster.</summary>
    private const int MaxStates = 20;

    private readonly SmallGraph graph = new(n);
    private readonly int splitDepth = n < 10 ? 4 : 5;
    private int part,
        parts = 1;

    /// <summary>The number of parts that the search for n states is cut into.</summary>
    public static int PartsFor(int n) =>
        Core.Limits.Require(n, MaxStates, "the number of states for an exhaustive search") switch
        {
            < 8 => 16,
            < 10 => 256,
            _ => 2048,
        };

    /// <summary>Searches the graphs whose first few states belong to this part.</summary>
    public void Run(int part, int parts)
    {
        (this.part, this.parts) = (part, parts);
        Extend();
    }

    private void Extend()
    {
        cancellation.ThrowIfCancellationRequested();
        int discovered = graph.Discovered;
        if (graph.Sinks < 2)
            Try(SmallGraph.Sink, SmallGraph.Sink, discovered);
        for (int second = Math.Min(discovered, n - 1); second >= 0; second--)
        {
            for (int first = second; first >= 0; first--)
                Try(first, second, discovered);
        }

        if (discovered + 2 <= n)
            Try(discovered, discovered + 1, discovered);
    }

    private void Try(int first, int second, int discovered)
    {
        graph.Push(first, second);
        bool splitsHere = graph.Assigned == splitDepth || (graph.IsComplete && graph.Assigned < splitDepth);
        if (
            (!splitsHere || graph.Fingerprint % parts == part)
            && !CannotBeatRecord()
            && ((pruning & Pruning.Orderly) == 0 || graph.IsCanonical())
        )
        {
            if (graph.IsComplete)
                visit(graph);
            else
                Extend();
        }

        graph.Pop(discovered);
    }

    private bool CannotBeatRecord()
    {
        bool needsSink = (pruning & Pruning.Sink) != 0 && k == 1 && graph.Sinks == 0 && graph.Discovered > 1;
        return graph.IsComplete
            ? needsSink || graph.Fits(record())
            : (pruning & Pruning.Bound) != 0
                && graph.Fits(record() - (3 * (n - graph.Discovered)) + (needsSink ? 2 : 0));
    }
}
