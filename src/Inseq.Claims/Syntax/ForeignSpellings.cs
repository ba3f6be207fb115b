using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// What people write out of habit from other languages, with our way to write it. It is looked at only after a syntax
/// error, so it never changes how a text is read.
/// </summary>
internal static class ForeignSpellings
{
    /// <summary>The first that fits is taken, so a spelling stands before those that it begins with.</summary>
    private static readonly Habit[] Habits =
    [
        new(["<->", "<=>", "↔", "⇔", "iff"], "write it as two implications"),
        new(["->", "=>", "==>", "→", "⇒", "IMPLIES"], "write 'implies'"),
        new(["&&", "&", "∧", @"/\", "AND"], "write 'and'"),
        new(["|-", "⊢"], "write |= before a temporal formula"),
        new(["||", "|", "∨", @"\/", "OR"], "write 'or'"),
        new(["<>"], "write !="),
        new(["!", "~", "¬", "NOT"], "write 'not'"),
        new(["for all", "for each", "∀"], "write 'forall x in DOMAIN: …'"),
        new(["there exists", "there is", "∃"], "write 'exists x in DOMAIN: …'"),
        new(["∈"], "write 'in'"),
        new(["...", "…"], "a range is written 1..8"),
        new([".."], "put each range in brackets"),
        new(["in"], "write 'exists x in L: x == …' for a member, and nothing between a definition and its use"),
        new(["**"], "a power is written with ^"),
        new(["%"], "write mod(m, n)"),
        new(["/*", "#", "--"], "a comment starts with //"),
        new(["'"], "use double quotes"),
        new([";"], "declarations need no semicolon, and code is joined with ++"),
        new(["{"], "a list is written [x, y], and braces follow a word such as code or thread"),
        new(["+/", "-/", "/", @"\"], "code stands in braces, as in code { /a; ! }"),
    ];

    /// <summary>The error with the likely fix, if the scanner has stopped at such a spelling.</summary>
    public static InputException Mended(InputException error, Scanner scanner)
    {
        bool hasAdvice = error.Cause.Contains("; ", StringComparison.Ordinal);
        if (hasAdvice || !error.Cause.StartsWith("expected ", StringComparison.Ordinal))
            return error;

        foreach (Habit habit in Habits)
        {
            if (Array.Exists(habit.Spellings, spelling => Covers(spelling, scanner.Source.Text, scanner.Here)))
                return new InputException($"{error.Cause}; {habit.Fix}", error.Location);
        }

        return error;
    }

    /// <summary>The parser may have taken its start for something of ours, as it takes the minus of an arrow.</summary>
    private static bool Covers(string spelling, string text, int offset)
    {
        for (int start = Math.Max(0, offset - spelling.Length + 1); start <= offset; start++)
        {
            ReadOnlySpan<char> rest = text.AsSpan(start);
            if (!rest.StartsWith(spelling, StringComparison.Ordinal))
                continue;
            bool goesOn = rest.Length > spelling.Length && ActionName.Continues(rest[spelling.Length]);
            if (!goesOn || !char.IsLetter(spelling[^1]))
                return true;
        }

        return false;
    }

    private sealed record Habit(string[] Spellings, string Fix);
}
