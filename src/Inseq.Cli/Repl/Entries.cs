using System.Text;
using Inseq.Claims;

namespace Inseq.Cli;

/// <summary>Cuts lines into entries. An entry ends when it is complete, or at an empty line.</summary>
internal static class Entries
{
    /// <summary>Each entry comes as soon as its last line is there, so that a program can talk to the prompt.</summary>
    public static IEnumerable<string> Of(IEnumerable<string> lines)
    {
        string entry = "";
        foreach (string line in lines)
        {
            entry += line + "\n";
            if (NeedsMore(entry) && !string.IsNullOrWhiteSpace(line))
                continue;
            if (!string.IsNullOrWhiteSpace(entry))
                yield return entry;
            entry = "";
        }

        if (entry != "")
            yield return entry;
    }

    /// <summary>
    /// The entries of a text that is there as a whole, such as a pasted one. An indented line then goes with the one
    /// before it, even if that looks complete.
    /// </summary>
    public static IEnumerable<string> In(string text)
    {
        var paragraphs = new List<string>();
        foreach (string line in text.ReplaceLineEndings("\n").Split('\n'))
        {
            if (paragraphs.Count > 0 && Indent(line) > Indent(paragraphs[^1]))
                paragraphs[^1] += "\n" + line;
            else
                paragraphs.Add(line);
        }
        return Of(paragraphs);
    }

    public static bool NeedsMore(string entry) => !entry.TrimStart().StartsWith(':') && Session.EndsEarly(entry);

    public static IEnumerable<string> LinesOf(Stream input)
    {
        using var reader = new StreamReader(input, Encoding.UTF8);
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    private static int Indent(string line) => line.Length - line.TrimStart().Length;
}
