using System.Text;

namespace Inseq.Core;

/// <summary>Threads in Graphviz's DOT language.</summary>
public static class DotNotation
{
    /// <summary>The comment by which the reader knows our own output.</summary>
    internal const string Mark = "inseq thread";

    /// <summary>How the id of the invisible node begins whose edge points at the initial state.</summary>
    internal const string StartPrefix = "__start";

    /// <summary>The labels of the edges for the two replies.</summary>
    internal const string TrueLetter = "T";
    internal const string FalseLetter = "F";

    /// <summary>Writes a thread with a hexagon for each test and a box for each other action.</summary>
    public static void Write(RegularThread thread, TextWriter writer) => Write(thread, writer, ThreadNames.Numbers);

    /// <summary>The same, with the given names as the ids of the nodes, and beside them.</summary>
    public static void Write(RegularThread thread, TextWriter writer, ThreadNames names)
    {
        if (AreOnlyNumbers(thread, names))
            names = ThreadNames.Numbers;

        writer.Write("digraph thread {\n");
        writer.Write($"  graph [comment=\"{Mark}\"];\n");
        writer.Write("  node [height=0.35, width=0.5];\n");
        writer.Write("  edge [arrowsize=0.7, fontsize=10];\n");
        writer.Write($"  {StartPrefix}0 [label=\"\", shape=none, height=0];\n");
        writer.Write($"  {StartPrefix}0 -> {Id(0, names)};\n");
        for (int state = 0; state < thread.StateCount; state++)
            WriteState(thread, state, names, writer);
        writer.Write("}\n");
    }

    /// <summary>Whether the names say nothing, or one of them would be read as the arrow to the root.</summary>
    private static bool AreOnlyNumbers(RegularThread thread, ThreadNames names) =>
        names == ThreadNames.Numbers
        || thread.Vertices.All(state => names[state] == ThreadWriter.Name(state))
        || thread.Vertices.Any(state => names[state].StartsWith(StartPrefix, StringComparison.Ordinal));

    /// <summary>A name may be a keyword of DOT, or hold a prime, so it is quoted.</summary>
    private static string Id(int state, ThreadNames names) =>
        names == ThreadNames.Numbers ? names[state] : ActionName.Quote(names[state]);

    private static void WriteState(RegularThread thread, int state, ThreadNames names, TextWriter writer)
    {
        string id = Id(state, names);
        string onTrue = Id(thread.Next(state, true), names);
        string label = ActionName.Quote(Label(thread, state));
        if (names != ThreadNames.Numbers)
            label += $", xlabel={id}";

        if (thread.IsTest(state))
        {
            writer.Write($"  {id} [label={label}, shape=hexagon];\n");
            writer.Write($"  {id} -> {onTrue} [label={TrueLetter}];\n");
            writer.Write($"  {id} -> {Id(thread.Next(state, false), names)} [label={FalseLetter}, style=dashed];\n");
        }
        else if (thread.Acts(state))
        {
            writer.Write($"  {id} [label={label}, shape=box];\n");
            writer.Write($"  {id} -> {onTrue};\n");
        }
        else
        {
            writer.Write($"  {id} [label={label}, shape=plaintext];\n");
        }
    }

    private static string Label(RegularThread thread, int state)
    {
        string? action = thread.Action(state);
        if (action is not null)
            return WithEntities(action);
        if (thread.IsTerminated(state))
            return "S";
        return "D";
    }

    /// <summary>
    /// Graphviz reads entities in a label, so an ampersand needs one. So does a character such as the no-break space,
    /// which Graphviz would write back without quotes.
    /// </summary>
    private static string WithEntities(string action)
    {
        if (Ascii.IsValid(action) && !action.Contains('&'))
            return action;

        var label = new StringBuilder();
        foreach (char c in action)
        {
            if (c == '&')
                label.Append("&amp;");
            else if (DotLexer.IsReadAsPunctuation(c))
                label.Append("&#").Append((int)c).Append(';');
            else
                label.Append(c);
        }
        return label.ToString();
    }
}
