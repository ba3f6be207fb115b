using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>Code and equations in LaTeX, for a document that loads amsmath and amssymb; and the paper's macros as input.</summary>
internal static partial class LatexNotation
{
    private const int InstructionsInALine = 10;

    public static void Write(Code code, TextWriter writer) =>
        WriteLines(
            code.Instructions.Select(Spell).Chunk(InstructionsInALine).Select(line => "&" + string.Join(@";\,", line)),
            @"; \\",
            writer
        );

    public static void Write(RegularThread thread, TextWriter writer) =>
        WriteLines(
            thread.Vertices.Select(s =>
                $"P_{{{s}}} &= "
                + thread.Action(s) switch
                {
                    null => thread.IsTerminated(s) ? @"\mathsf{S}" : @"\mathsf{D}",
                    var a when thread.IsTest(s) =>
                        $@"P_{{{thread.Next(s, true)}}} \unlhd {Name(a)} \unrhd P_{{{thread.Next(s, false)}}}",
                    var a => $@"{Name(a)} \circ P_{{{thread.Next(s, true)}}}",
                }
            ),
            @" \\",
            writer
        );

    /// <summary>Whether the text spells instructions as the paper's source does.</summary>
    public static bool IsUsedIn(string text) => Evidence().IsMatch(text);

    /// <summary>Rewrites the paper's macros as plain code of the same length, so that errors keep their columns.</summary>
    public static string ToPlainCode(string text) =>
        Macro()
            .Replace(text, match =>
            {
                string plain = match.Groups["name"].Value switch
                {
                    "instr" => "/",
                    "pinstr" => "+/",
                    "ninstr" => "-/",
                    "rlinstr" or "backslash" => @"\",
                    "prlinstr" => @"+\",
                    "nrlinstr" => @"-\",
                    "jum" => "/#",
                    "bjum" => @"\#",
                    "ter" => "!",
                    "abo" or "#" => "#",
                    _ => "",
                };
                return (
                    match.Groups["word"].Success ? match.Value.Replace("{:}", ":", StringComparison.Ordinal) : plain
                ).PadRight(match.Length);
            });

    [GeneratedRegex(@"\\(p|n|rl|prl|nrl)?instr( +[a-zA-Z]|\{)|\\b?jum( +[0-9]|\{)|^\s*\$")]
    private static partial Regex Evidence();

    [GeneratedRegex(
        @"\\(?<name>(p|n|rl|prl|nrl)?instr|b?jum|ter|abo|backslash)(?![a-zA-Z])|\\(?<name>#)|(?<word>\b[\w.]+\{:\}\w+)|\\[\\,:]|[{}$&~]"
    )]
    private static partial Regex Macro();

    private static void WriteLines(IEnumerable<string> lines, string separator, TextWriter writer)
    {
        string before = "\\begin{align*}\n";
        foreach (string line in lines)
        {
            writer.Write(before + line);
            before = separator + "\n";
        }
        writer.Write("\n\\end{align*}\n");
    }

    private static string Spell(Instruction u) =>
        string.Concat(
            u.Kind.Prefix.Select(c =>
                c switch
                {
                    '\\' => @"\backslash ",
                    '#' => @"\#",
                    '/' => "/",
                    _ => $"{{{c}}}",
                }
            )
        )
        + (
            u.Acts ? Name(u.Action)
            : u.IsJump ? $"{u.Counter}"
            : ""
        );

    private static string Name(string action) =>
        action is [var letter] && char.IsAsciiLetter(letter)
            ? action
            : $@"\text{{\itshape {string.Concat(action.Select(Escape))}}}";

    /// <summary>Besides the special characters, this guards those that the default fonts print as others or join into ligatures.</summary>
    private static string Escape(char c) =>
        c switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{c}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '"' => @"{\upshape\ttfamily\char34}",
            ' ' => @"\ ",
            '-' or '\'' or '`' or '!' or '?' or ',' => $"{c}{{}}",
            _ => c.ToString(),
        };
}
