namespace Inseq.Core;

/// <summary>A place in a text.</summary>
/// <param name="File">The file's name, or what stands for it.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Excerpt">The line, cut short if it is long, and below it a caret.</param>
public sealed record Location(string File, int Line, int Column, string Excerpt)
{
    /// <summary>How many characters an excerpt shows on each side of the place.</summary>
    private const int Context = 60;

    /// <summary>A message as a compiler prints it: <c>file:line:column: severity: cause</c>, and the excerpt.</summary>
    public string Show(string severity, string cause) => $"{File}:{Line}:{Column}: {severity}: {cause}\n{Excerpt}";

    internal static Location At(string file, string text, int offset)
    {
        int lineStart = text.AsSpan(0, offset).LastIndexOf('\n') + 1;
        int lineEnd = text.IndexOf('\n', offset);
        if (lineEnd < 0)
            lineEnd = text.Length;

        int line = text.AsSpan(0, lineStart).Count('\n') + 1;
        int column = offset - lineStart + 1;
        string before = LastPart(text.AsSpan(lineStart..offset));
        string after = FirstPart(text.AsSpan(offset..lineEnd));
        string shown = string.Concat((before + after).Select(Printable));
        string indent = new(' ', before.Length);
        return new Location(file, line, column, $"  {shown}\n  {indent}^");
    }

    private static string LastPart(ReadOnlySpan<char> text)
    {
        if (text.Length > Context)
            return $"…{text[^Context..]}";
        return text.ToString();
    }

    private static string FirstPart(ReadOnlySpan<char> text)
    {
        if (text.Length > Context)
            return $"{text[..Context]}…";
        return text.ToString();
    }

    /// <summary>Each character must take one column, or the caret would miss its place.</summary>
    private static char Printable(char c)
    {
        if (c == '\t')
            return ' ';
        if (char.IsControl(c))
            return '\uFFFD';
        return c;
    }
}
