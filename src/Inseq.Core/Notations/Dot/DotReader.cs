namespace Inseq.Core;

/// <summary>
/// Makes a thread of a graph in DOT: our own output, or a DFA over two letters as LearnLib and AALpy write it. A state
/// of a DFA does the action accept or reject, and the letter that sorts last is the reply true.
/// </summary>
internal sealed class DotReader
{
    private const int MostLettersToShow = 6;

    private readonly Source source;
    private readonly DotGraph graph;
    private readonly bool isOurs;
    private readonly int root;
    private readonly string falseLetter = "F";
    private readonly string trueLetter = "T";

    /// <summary>The edges between states, by the index of the node that they leave.</summary>
    private readonly ILookup<int, DotGraph.Edge> edgesFrom;

    private DotReader(Source source)
    {
        this.source = source;
        graph = new DotParser(source).Parse();
        isOurs = graph.Attributes.GetValueOrDefault("comment") == DotNotation.Mark;
        root = FindRoot();

        DotGraph.Edge[] edges = [.. graph.Edges.Where(edge => !MarksRoot(edge))];
        edgesFrom = edges.ToLookup(edge => edge.From.Index);
        if (!isOurs)
        {
            string[] letters = TwoLetters(edges);
            falseLetter = letters[0];
            trueLetter = letters[1];
        }
    }

    public static RegularThread Read(Source source)
    {
        var reader = new DotReader(source);
        return Unfolding.From(reader.root, reader.MoveAt);
    }

    private static bool MarksRoot(DotGraph.Edge edge) =>
        edge.From.Id.StartsWith(DotNotation.StartPrefix, StringComparison.Ordinal);

    private int FindRoot()
    {
        DotGraph.Edge[] marks = [.. graph.Edges.Where(MarksRoot)];
        if (marks.Length == 1)
            return marks[0].To.Index;
        throw source.Error(0, $"exactly one edge must mark the initial state, as in {DotNotation.StartPrefix}0 -> s0");
    }

    private string[] TwoLetters(DotGraph.Edge[] edges)
    {
        string[] letters = [.. edges.Select(edge => edge.Label).Distinct().Order(StringComparer.Ordinal)];
        if (letters.Length == 2)
            return letters;

        DotGraph.Edge? withLastLetter = edges.FirstOrDefault(edge => edge.Label == letters[^1]);
        string shown = string.Join(", ", letters.Take(MostLettersToShow));
        throw source.Error(
            withLastLetter?.Offset ?? 0,
            $"a DFA is a thread only if it has two letters, one for each reply, and this has {letters.Length}: {shown}"
        );
    }

    private Move<int> MoveAt(int index)
    {
        DotGraph.Node node = graph.Nodes.GetAt(index).Value;
        if (isOurs && !edgesFrom.Contains(index))
        {
            if (node.Label == "S")
                return Move<int>.S;
            if (node.Label == "D")
                return Move<int>.D;
        }
        string action = ActionOf(node);
        return Move<int>.Act(Successor(node, trueLetter), action, Successor(node, falseLetter));
    }

    private string ActionOf(DotGraph.Node node)
    {
        if (isOurs)
            return ActionName.Checked(node.Label, source, node.Offset);
        if (node.Shape == "doublecircle")
            return "accept";
        return "reject";
    }

    private int Successor(DotGraph.Node node, string letter)
    {
        DotGraph.Edge? found = null;
        foreach (DotGraph.Edge edge in edgesFrom[node.Index])
        {
            // In our own output, an edge without a label is for both replies.
            bool matches = edge.Label == letter || (isOurs && edge.Label == "");
            if (!matches)
                continue;
            if (found is not null)
                throw source.Error(edge.Offset, $"state {node.Id} has two edges labelled {letter}");
            found = edge;
        }
        if (found is null)
            throw source.Error(node.Offset, $"state {node.Id} has no edge labelled {letter}");
        return found.To.Index;
    }
}
