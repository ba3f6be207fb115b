using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A line of help for each built-in and each keyword, for a prompt.</summary>
[Experimental(Plumbing.Id)]
public static partial class LanguageHelp
{
    private static readonly (string Word, string Form, string Meaning)[] Forms =
    [
        ("let", "let f(x) = e", "Defines a function, or without brackets a value."),
        ("import", "import \"path\"", "Brings in the definitions of a file."),
        ("claim", "claim \"name\": statement", "Gives the statement a verdict."),
        ("forall", "forall x in D: statement", "Whether it holds for all members."),
        ("exists", "exists x in D: statement", "Whether it holds for some member."),
        ("sample", "sample 100 x in D: statement", "Whether it holds for so many random members."),
        ("count", "count x in D: statement", "The number of members for which it holds."),
        ("distinct", "distinct x in D: e", "The number of different values."),
        ("sum", "sum x in D: e", "The sum of the values."),
        ("max", "max x in D: e", "The largest value, and where it is attained."),
        ("min", "min x in D: e", "The smallest value, and where it is attained."),
        ("tally", "tally x in D: e", "A table of the values, with how often each occurs."),
        ("concat", "concat i in 1..n: X", "The pieces of code, one after another."),
        ("fold", "fold P = start, i in 1..n: next", "The last of the values that each come from the one before."),
        ("for", "[e for x in D, y in E where c]", "The list of the values. L[i] is a member, counted from 1."),
        ("where", "max x in D where c: e", "Leaves out the cases that do not meet the condition."),
        ("if", "if c then x else y", "One of two values."),
        ("implies", "p implies q", "Also not, and and or."),
        ("ltl", "M |= ltl(G F does(a))", "Whether every run satisfies the formula. Without ltl, the formula is CTL."),
        ("o", "a o P, a^n o P, P <| a |> Q, f o g", "Threads as the paper writes them, and the map f after g."),
        ("code", "code { /a; +/b; ${X}; ! }", "A piece of code, with splices."),
        ("thread", "thread { P = a o Q; Q = P <| b |> ${R} }", "The solution of equations, with splices."),
        ("pga", "pga { a; (+b; !)^w }", "A PGA term."),
        ("map", "map { /#k -> /#(2*k); #, _ -> _ }", "A homomorphism, by its clauses."),
    ];

    /// <summary>The built-ins and keywords under their headings.</summary>
    public static IEnumerable<(string Title, IEnumerable<string> Words)> Topics =>
        Builtins
            .Topics.Select(topic => (topic.Title, topic.Builtins.Select(builtin => builtin.Name).Distinct()))
            .Prepend(("Forms", Forms.Select(form => form.Word)));

    /// <summary>Each way to write the word, with what that gives. There is none for an unknown word.</summary>
    public static IEnumerable<(string Form, string Meaning)> On(string word)
    {
        IEnumerable<Builtin> builtins = Builtins.All.Where(builtin => builtin.Name == word);
        return Forms
            .Where(form => form.Word == word)
            .Select(form => (form.Form, form.Meaning))
            .Concat(builtins.Select(builtin => (builtin.Signature, WithoutMarkdown(builtin.Help))));
    }

    private static string WithoutMarkdown(string help) => Markup().Replace(help, "${text}");

    /// <summary>A link, a backquote, or a bar that is escaped for a table.</summary>
    [GeneratedRegex(@"\[(?<text>[^\]]+)\]\([^)]+\)|`|\\(?<text>\|)")]
    private static partial Regex Markup();
}
