using System.Text;
using Inseq.Claims;

namespace Inseq.Cli;

/// <summary>
/// Cuts input into entries. An entry ends when it is complete, or at an empty line outside braces. The input comes in
/// texts: what is typed or pasted up to an Enter, or the lines that a pipe holds at one time.
/// </summary>
internal static class Entries
{
    private const int BufferSize = 1 << 20;

    /// <summary>Each entry comes as soon as its last line is there, so that a program can talk to the prompt.</summary>
    public static IEnumerable<string> Of(IEnumerable<string> texts)
    {
        string entry = "";
        foreach (string paragraph in texts.SelectMany(Paragraphs))
        {
            entry += paragraph + "\n";
            bool isInBraces = entry.AsSpan().Count('{') > entry.AsSpan().Count('}');
            if (NeedsMore(entry) && (isInBraces || !string.IsNullOrWhiteSpace(paragraph)))
                continue;
            if (!string.IsNullOrWhiteSpace(entry))
                yield return entry;
            entry = "";
        }

        if (entry != "")
            yield return entry;
    }

    public static bool NeedsMore(string entry) => !IsCommand(entry) && Session.EndsEarly(entry);

    /// <summary>The whole lines of each read, without the last line end.</summary>
    /// <param name="input">Holds UTF-8.</param>
    /// <param name="beforeRead">Shows a prompt, if anyone is typing.</param>
    public static IEnumerable<string> TextsOf(Stream input, Action beforeRead)
    {
        var buffer = new byte[BufferSize];
        List<byte> pending = [];
        while (true)
        {
            beforeRead();
            int count = input.Read(buffer);
            if (count == 0)
                break;

            pending.AddRange(buffer.AsSpan(0, count));
            int lineEnd = pending.LastIndexOf((byte)'\n');
            if (lineEnd < 0)
                continue;
            yield return Encoding.UTF8.GetString([.. pending[..lineEnd]]).TrimEnd('\r');
            pending.RemoveRange(0, lineEnd + 1);
        }

        if (pending.Count > 0)
            yield return Encoding.UTF8.GetString([.. pending]);
    }

    /// <summary>An indented line goes with the one before it, even if that looks complete.</summary>
    private static List<string> Paragraphs(string text)
    {
        var paragraphs = new List<string>();
        foreach (string line in text.ReplaceLineEndings("\n").Split('\n'))
        {
            if (paragraphs is [.., string last] && Indent(line) > Indent(last) && !IsCommand(last) && !IsCommand(line))
                paragraphs[^1] += "\n" + line;
            else
                paragraphs.Add(line);
        }
        return paragraphs;
    }

    private static bool IsCommand(string text) => text.TrimStart().StartsWith(':');

    private static int Indent(string line) => line.Length - line.TrimStart().Length;
}
