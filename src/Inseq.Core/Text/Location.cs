namespace Inseq.Core;

/// <summary>A place in a text.</summary>
/// <param name="File">The file's name, or what stands for it.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Excerpt">The line, cut short if it is long, and below it a caret.</param>
public sealed record Location(string File, int Line, int Column, string Excerpt)
{
    private const int Context = 60;

    internal static Location At(string file, string text, int offset)
    {
        int start = text.AsSpan(0, offset).LastIndexOf('\n') + 1;
        int end = text.IndexOf('\n', offset) is >= 0 and var found ? found : text.Length;
        string before = offset - start > Context ? "…" + text[(offset - Context)..offset] : text[start..offset];
        string after = end - offset > Context ? text[offset..(offset + Context)] + "…" : text[offset..end];
        string line = string.Concat(
            (before + after).Select(c =>
                c == '\t' ? ' '
                : char.IsControl(c) ? '\uFFFD'
                : c
            )
        );
        int number = text.AsSpan(0, start).Count('\n') + 1;
        return new Location(file, number, offset - start + 1, $"  {line}\n  {new string(' ', before.Length)}^");
    }

    internal string Show(string severity, string cause) => $"{File}:{Line}:{Column}: {severity}: {cause}\n{Excerpt}";
}
