using System.Globalization;

namespace Inseq.Core;

/// <summary>The small phrases that messages share.</summary>
internal static class Wording
{
    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string Duration(TimeSpan time) =>
        time.TotalSeconds switch
        {
            < 100 => $"{time.TotalSeconds:F0} s",
            < 6000 => $"{time.TotalMinutes:F0} min",
            _ => time.TotalHours < 48 ? $"{time.TotalHours:F0} h" : $"{time.TotalDays:F0} days",
        };

    public static string Reply(bool reply) => reply ? "true" : "false";

    /// <summary>"; did you mean …?" with the nearest known name, or nothing when none is near.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        int tolerance = name.Length <= 4 ? 1 : 2;
        string? nearest = name.Length is < 2 or > 64
            ? null
            : known
                .Where(candidate => Math.Abs(candidate.Length - name.Length) <= tolerance && candidate != name)
                .Select(candidate =>
                    (Name: candidate, Distance: EditDistance(name.ToUpperInvariant(), candidate.ToUpperInvariant()))
                )
                .Where(candidate => candidate.Distance <= tolerance)
                .OrderBy(candidate => candidate.Distance)
                .Select(candidate => candidate.Name)
                .FirstOrDefault();
        return nearest is null ? "" : $"; did you mean '{nearest}'?";
    }

    /// <summary>Counts insertions, deletions, changes and exchanges of neighbours.</summary>
    private static int EditDistance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(d[i - 1, j], d[i, j - 1]) + 1,
                            d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }
        return d[a.Length, b.Length];
    }
}
