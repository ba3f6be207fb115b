using System.Text.RegularExpressions;

namespace Inseq.Core;

/// <summary>Code as the paper's LaTeX source spells it, such as <c>\instr a;\pinstr b;\bjum2;\ter</c>.</summary>
internal static partial class LatexMacros
{
    /// <summary>Whether the text spells instructions with the paper's macros, or begins as a formula.</summary>
    public static bool AreUsedIn(string text) => Evidence().IsMatch(text);

    /// <summary>Rewrites the macros as plain code of the same length, so that errors keep their columns.</summary>
    public static string ToPlainCode(string text) =>
        Markup().Replace(text, match => Plain(match).PadRight(match.Length));

    private static string Plain(Match markup)
    {
        if (markup.Groups["word"].Success)
            return markup.Value.Replace("{:}", ":", StringComparison.Ordinal);
        return markup.Groups["name"].Value switch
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
    }

    [GeneratedRegex(@"\\(p|n|rl|prl|nrl)?instr( +[a-zA-Z]|\{)|\\b?jum( +[0-9]|\{)|^\s*\$")]
    private static partial Regex Evidence();

    /// <summary>A macro, an action such as <c>b.set{:}T</c>, or spacing and grouping, which mean nothing.</summary>
    [GeneratedRegex(
        @"\\(?<name>(p|n|rl|prl|nrl)?instr|b?jum|ter|abo|backslash)(?![a-zA-Z])|\\(?<name>#)"
            + @"|(?<word>\b[\w.]+\{:\}\w+)"
            + @"|\\[\\,:]|[{}$&~]"
    )]
    private static partial Regex Markup();
}
