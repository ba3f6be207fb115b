namespace Inseq.Core;

/// <summary>Threads in DOT. It reads what it writes, and two-letter DFAs as LearnLib and AALpy write them.</summary>
internal static class DotNotation
{
    private const string Mark = "inseq thread",
        Start = "__start";

    public static void Write(RegularThread thread, TextWriter writer)
    {
        writer.Write(
            $"digraph thread {{\n  graph [comment=\"{Mark}\"];\n  node [height=0.35, width=0.5];\n  edge [arrowsize=0.7, fontsize=10];\n"
        );
        writer.Write($"  {Start}0 [label=\"\", shape=none, height=0];\n  {Start}0 -> P0;\n");
        foreach (int s in thread.Vertices)
        {
            // Graphviz reads both backslashes and entities in a label.
            string label = ActionName.Quote(
                thread.Action(s)?.Replace("&", "&amp;", StringComparison.Ordinal)
                    ?? (thread.IsTerminated(s) ? "S" : "D")
            );
            writer.Write(
                $"  P{s} [label={label}, shape={(thread.IsTest(s) ? "hexagon" : thread.Acts(s) ? "box" : "plaintext")}];\n"
            );
            if (thread.IsTest(s))
                writer.Write(
                    $"  P{s} -> P{thread.Next(s, true)} [label=T];\n  P{s} -> P{thread.Next(s, false)} [label=F, style=dashed];\n"
                );
            else if (thread.Acts(s))
                writer.Write($"  P{s} -> P{thread.Next(s, true)};\n");
        }
        writer.Write("}\n");
    }

    public static RegularThread Read(Source source)
    {
        var graph = new DotGraph(source);
        ILookup<bool, DotGraph.Edge> isEntry = graph.Edges.ToLookup(edge =>
            edge.From.Id.StartsWith(Start, StringComparison.Ordinal)
        );
        if (isEntry[true].ToArray() is not [var entry])
            throw source.Error(0, $"exactly one edge must mark the initial state, as in {Start}0 -> s0");

        bool isOurs = graph.Attributes.GetValueOrDefault("comment") == Mark;
        string[] letters = isOurs
            ? ["F", "T"]
            : [.. isEntry[false].Select(edge => edge.Label).Distinct().Order(StringComparer.Ordinal)];
        if (letters.Length != 2)
        {
            throw source.Error(
                isEntry[false].FirstOrDefault(edge => edge.Label == letters[^1])?.Offset ?? 0,
                $"a DFA is a thread only if it has two letters, one for each reply, and this has {letters.Length}: {string.Join(", ", letters.Take(6))}"
            );
        }

        ILookup<int, DotGraph.Edge> edges = isEntry[false].ToLookup(edge => edge.From.Index);
        return Unfolding.From(entry.To.Index, index =>
        {
            DotGraph.Node node = graph.Nodes.GetAt(index).Value;
            if (isOurs && !edges[index].Any() && node.Label is "S" or "D")
                return node.Label == "S" ? Move<int>.S : Move<int>.D;

            int After(string letter) =>
                edges[index].Where(edge => edge.Label == letter || (isOurs && edge.Label == "")).ToArray() switch
                {
                    [var only] => only.To.Index,
                    [] => throw source.Error(node.Offset, $"state {node.Id} has no edge labelled {letter}"),
                    [_, var second, ..] => throw source.Error(
                        second.Offset,
                        $"state {node.Id} has two edges labelled {letter}"
                    ),
                };
            string action =
                isOurs ? ActionName.Checked(node.Label, source, node.Offset)
                : node.Shape == "doublecircle" ? "accept"
                : "reject";
            return Move<int>.Act(After(letters[1]), action, After(letters[0]));
        });
    }
}
