namespace Inseq.Core;

/// <summary>The nodes and edges of a flat directed graph in Graphviz's DOT language, with their attributes.</summary>
internal sealed class DotGraph
{
    public Dictionary<string, string> Attributes { get; } = [];

    /// <summary>The nodes by their ids, in order of first mention.</summary>
    public OrderedDictionary<string, Node> Nodes { get; } = [];

    public List<Edge> Edges { get; } = [];

    /// <summary>A node, with its index in <see cref="Nodes"/> and the offset of its first statement.</summary>
    internal sealed record Node(string Id, int Index, Dictionary<string, string> Attributes, int Offset)
    {
        /// <summary>In a label, Graphviz reads this as the node's id.</summary>
        private const string OwnId = @"\N";

        public string Shape => Attributes.GetValueOrDefault("shape", "");

        public string Label
        {
            get
            {
                string label = Attributes.GetValueOrDefault("label", OwnId);
                if (label == OwnId)
                    return Id;
                return label;
            }
        }
    }

    /// <summary>An edge, with the offset of its statement. The label is empty if it has none.</summary>
    internal sealed record Edge(Node From, Node To, string Label, int Offset);
}
