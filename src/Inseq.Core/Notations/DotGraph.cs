using System.Net;
using System.Text;

namespace Inseq.Core;

/// <summary>The nodes and edges of a flat directed graph in Graphviz's DOT language, with their attributes.</summary>
internal sealed class DotGraph
{
    private readonly Scanner scanner;
    private readonly Dictionary<string, string> nodeDefaults = [];
    private readonly Dictionary<string, string> edgeDefaults = [];

    public DotGraph(Source source)
    {
        scanner = new Scanner(source);
        SkipComments();
        scanner.AcceptWord("strict");
        if (!scanner.AcceptWord("digraph"))
            throw scanner.Expected("'digraph'");
        if (scanner.Next != '{')
            ReadId();
        scanner.Expect("{");
        for (SkipComments(); !scanner.Accept('}'); SkipComments())
        {
            ReadStatement();
            scanner.Accept(';');
        }
        SkipComments();
        scanner.ExpectEnd("nothing after the graph");
    }

    public Dictionary<string, string> Attributes { get; } = [];

    public OrderedDictionary<string, Node> Nodes { get; } = [];

    public List<Edge> Edges { get; } = [];

    private void ReadStatement()
    {
        int start = scanner.Here;
        if (scanner.Next == '{' || scanner.AcceptWord("subgraph"))
            throw scanner.Source.Error(start, "subgraphs are not read; list the states and edges at the top level");
        Dictionary<string, string>? defaults =
            scanner.AcceptWord("graph") ? Attributes
            : scanner.AcceptWord("node") ? nodeDefaults
            : scanner.AcceptWord("edge") ? edgeDefaults
            : null;
        if (defaults is not null)
        {
            ReadAttributes(defaults);
            return;
        }

        List<string> ids = [ReadId()];
        if (scanner.Accept('='))
        {
            Attributes[ids[0]] = ReadId();
            return;
        }
        while (scanner.Accept("->"))
            ids.Add(ReadId());
        foreach (string id in ids.Where(id => !Nodes.ContainsKey(id)))
            Nodes.Add(id, new Node(id, Nodes.Count, new(nodeDefaults), start));
        Dictionary<string, string> attributes = ids.Count == 1 ? Nodes[ids[0]].Attributes : new(edgeDefaults);
        ReadAttributes(attributes);
        Edges.AddRange(
            ids.Zip(ids.Skip(1), (from, to) =>
                new Edge(Nodes[from], Nodes[to], attributes.GetValueOrDefault("label", ""), start)
            )
        );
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
                _ = scanner.Accept(',') || scanner.Accept(';');
            }
        }
    }

    private string ReadId()
    {
        SkipComments();
        if (scanner.Next != '"')
        {
            string sign = scanner.Accept('-') ? "-" : "";
            return scanner.Take(c => ActionName.Continues(c) || c == '.') is { IsEmpty: false } id
                ? sign + id.ToString()
                : throw scanner.Expected("a name");
        }
        var text = new StringBuilder(scanner.Quoted());
        while (scanner.Accept('+'))
            text.Append(scanner.Quoted());
        return WebUtility.HtmlDecode(text.ToString());
    }

    private void SkipComments()
    {
        while (
            (
                scanner.Sees("/*") ? "*/"
                : scanner.Next == '#' ? "\n"
                : null
            )
                is { } close
        )
            scanner.Offset += scanner.Rest.IndexOf(close) is >= 0 and var length
                ? length + close.Length
                : scanner.Rest.Length;
    }

    internal sealed record Node(string Id, int Index, Dictionary<string, string> Attributes, int Offset)
    {
        public string Shape => Attributes.GetValueOrDefault("shape", "");

        public string Label => Attributes.GetValueOrDefault("label") is { } label and not @"\N" ? label : Id;
    }

    internal sealed record Edge(Node From, Node To, string Label, int Offset);
}
