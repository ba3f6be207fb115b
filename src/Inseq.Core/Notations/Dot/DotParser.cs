using System.Net;
using System.Text;

namespace Inseq.Core;

/// <summary>Parses the part of the DOT language that describes one directed graph without subgraphs.</summary>
internal sealed class DotParser(Source source)
{
    private readonly Scanner scanner = new(source);
    private readonly DotGraph graph = new();
    private readonly Dictionary<string, string> nodeDefaults = [];
    private readonly Dictionary<string, string> edgeDefaults = [];

    public DotGraph Parse()
    {
        SkipComments();
        scanner.AcceptWord("strict");
        if (!scanner.AcceptWord("digraph"))
            throw scanner.Expected("'digraph'");
        if (scanner.Next != '{')
            ReadId();
        scanner.Expect("{");

        SkipComments();
        while (!scanner.Accept('}'))
        {
            ReadStatement();
            scanner.Accept(';');
            SkipComments();
        }
        SkipComments();
        scanner.ExpectEnd("nothing after the graph");
        return graph;
    }

    private void ReadStatement()
    {
        int start = scanner.Here;
        if (scanner.Next == '{' || scanner.AcceptWord("subgraph"))
            throw source.Error(start, "subgraphs are not read; list the states and edges at the top level");

        if (scanner.AcceptWord("graph"))
            ReadAttributes(graph.Attributes);
        else if (scanner.AcceptWord("node"))
            ReadAttributes(nodeDefaults);
        else if (scanner.AcceptWord("edge"))
            ReadAttributes(edgeDefaults);
        else
            ReadStatementWithId(start);
    }

    /// <summary>Reads <c>name = value</c>, a node, or a path of edges such as <c>a -> b -> c</c>.</summary>
    private void ReadStatementWithId(int start)
    {
        string id = ReadId();
        if (scanner.Accept('='))
        {
            graph.Attributes[id] = ReadId();
            return;
        }

        List<DotGraph.Node> path = [NodeWithId(id, start)];
        while (scanner.Accept("->"))
            path.Add(NodeWithId(ReadId(), start));
        if (path.Count == 1)
        {
            ReadAttributes(path[0].Attributes);
            return;
        }

        var attributes = new Dictionary<string, string>(edgeDefaults);
        ReadAttributes(attributes);
        string label = attributes.GetValueOrDefault("label", "");
        for (int i = 1; i < path.Count; i++)
            graph.Edges.Add(new DotGraph.Edge(path[i - 1], path[i], label, start));
    }

    private DotGraph.Node NodeWithId(string id, int offset)
    {
        if (graph.Nodes.TryGetValue(id, out DotGraph.Node? known))
            return known;
        var node = new DotGraph.Node(id, graph.Nodes.Count, new Dictionary<string, string>(nodeDefaults), offset);
        graph.Nodes.Add(id, node);
        return node;
    }

    private void ReadAttributes(Dictionary<string, string> attributes)
    {
        while (scanner.Accept('['))
        {
            while (!scanner.Accept(']'))
            {
                string name = ReadId();
                scanner.Expect("=");
                attributes[name] = ReadId();
                if (!scanner.Accept(','))
                    scanner.Accept(';');
            }
        }
    }

    private string ReadId()
    {
        SkipComments();
        if (scanner.Next == '"')
            return ReadQuotedId();

        bool isNegative = scanner.Accept('-');
        ReadOnlySpan<char> id = scanner.Take(c => ActionName.Continues(c) || c == '.');
        if (id.IsEmpty)
            throw scanner.Expected("a name");
        if (isNegative)
            return $"-{id}";
        return id.ToString();
    }

    /// <summary>Graphviz breaks long text into pieces with + between them.</summary>
    private string ReadQuotedId()
    {
        var text = new StringBuilder(scanner.Quoted());
        while (scanner.Accept('+'))
            text.Append(scanner.Quoted());
        return WebUtility.HtmlDecode(text.ToString());
    }

    /// <summary>Skips the two forms of comment that the scanner does not know.</summary>
    private void SkipComments()
    {
        while (true)
        {
            if (scanner.Sees("/*"))
                SkipPast("*/");
            else if (scanner.Next == '#')
                SkipPast("\n");
            else
                return;
        }
    }

    private void SkipPast(string close)
    {
        int length = scanner.Rest.IndexOf(close);
        if (length < 0)
            scanner.Offset += scanner.Rest.Length;
        else
            scanner.Offset += length + close.Length;
    }
}
