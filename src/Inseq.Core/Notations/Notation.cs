using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>The notations that can be read.</summary>
public enum Notation
{
    /// <summary>C, as in <c>+/a; !; \#2</c>.</summary>
    Code,

    /// <summary>Equations, as in <c>P = S &lt;| a |&gt; P</c>.</summary>
    Thread,

    /// <summary>PGA, as in <c>(+a; !)^w</c>.</summary>
    Pga,

    /// <summary>PGA with backward jumps in place of repetition.</summary>
    Pglb,

    /// <summary>The PGA Toolset's structured notation.</summary>
    Pglec,

    /// <summary>The Aldebaran format.</summary>
    Aut,

    /// <summary>Graphviz.</summary>
    Dot,
}

/// <summary>Tells a text's notation from its file name, or else from its first few thousand characters.</summary>
internal static partial class NotationDetection
{
    private const int Sample = 1 << 16;

    public static Notation? OfExtension(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CODE" => Notation.Code,
            ".THREAD" => Notation.Thread,
            ".PGA" => Notation.Pga,
            ".PGLB" => Notation.Pglb,
            ".PGLEC" => Notation.Pglec,
            ".AUT" => Notation.Aut,
            ".DOT" or ".GV" => Notation.Dot,
            _ => null,
        };

    public static Notation OfContent(Source source)
    {
        // A PGA term may show its repetition only at the very end.
        string rest = source.Text[new Scanner(source).Here..];
        string text = Significant(rest.Length <= Sample ? rest : $"{rest[..Sample]}\n{rest[^16..]}");
        return AutHeader().IsMatch(text) ? Notation.Aut
            : DotHeader().IsMatch(text) ? Notation.Dot
            : LatexNotation.IsUsedIn(text) ? Notation.Code
            : PglecSign().IsMatch(text) ? Notation.Pglec
            : ThreadSign().IsMatch(text) ? Notation.Thread
            : PgaSign().IsMatch(text) && !text.Contains('/') ? Notation.Pga
            : Notation.Code;
    }

    /// <summary>The text without what stands in quotes and comments.</summary>
    public static string Significant(string text) =>
        QuoteOrComment().Replace(string.Concat(text.Select(Scanner.Plain)), match => match.Value[0] == '"' ? "x" : "");

    [GeneratedRegex(
        """
            "([^"\\\n]|\\.)*"|//.*
            """
    )]
    private static partial Regex QuoteOrComment();

    [GeneratedRegex(@"^des\s*\(\s*[0-9]")]
    private static partial Regex AutHeader();

    [GeneratedRegex(@"^(\s|/\*.*?\*/|#[^\n]*\n)*(strict\s+)?digraph\b[^;]*\{", RegexOptions.Singleline)]
    private static partial Regex DotHeader();

    [GeneratedRegex(@"\{|##\s*L")]
    private static partial Regex PglecSign();

    [GeneratedRegex(@"[=∘⊴]|<\||[\w']\s+o[\s(]|^[\s(]*[SD][\s)]*$")]
    private static partial Regex ThreadSign();

    [GeneratedRegex(@"[(^*]|\\\\#")]
    private static partial Regex PgaSign();
}
