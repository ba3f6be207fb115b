using System.Text;

namespace Inseq.Reports;

/// <summary>Makes names and messages from the input safe to show.</summary>
public static class UserText
{
    /// <summary>Replaces by U+FFFD what XML cannot hold, and what a terminal would obey.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            Rune shown = IsPrintable(rune) ? rune : Rune.ReplacementChar;
            printable.Append(shown.ToString());
        }

        return printable.ToString();
    }

    private static bool IsPrintable(Rune rune) =>
        rune.Value switch
        {
            '\n' or '\t' => true,
            0xFFFE or 0xFFFF => false,
            _ => !Rune.IsControl(rune),
        };
}
