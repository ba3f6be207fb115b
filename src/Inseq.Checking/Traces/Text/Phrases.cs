using System.Text;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Lists and columns for the text of a trace.</summary>
internal static class Phrases
{
    /// <summary>One very long name must not push all the other rows aside.</summary>
    private const int WidestColumn = 40;

    private const int LineWidth = 90;

    /// <summary>The items with commas, as in "a, b, c and 7 more".</summary>
    public static string Some(IReadOnlyList<string> items, int most)
    {
        string listed = string.Join(", ", items.Take(most));
        if (items.Count <= most)
            return listed;
        return $"{listed} and {Wording.Number(items.Count - most)} more";
    }

    /// <summary>A line for each row, with the cells in columns. The rows have equally many cells.</summary>
    public static List<string> Aligned(IReadOnlyList<string[]> rows)
    {
        if (rows.Count == 0)
            return [];

        int WidthOf(int column) => Math.Min(WidestColumn, rows.Max(row => row[column].Length));
        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(WidthOf)];
        string Line(string[] row) => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width)));
        return [.. rows.Select(row => Line(row).TrimEnd())];
    }

    /// <summary>A heading and then the items with commas, on as many lines as they need.</summary>
    public static IEnumerable<string> Wrapped(string heading, IReadOnlyList<string> items)
    {
        var line = new StringBuilder(heading);
        foreach ((int index, string item) in items.Index())
        {
            if (index > 0 && line.Length + item.Length > LineWidth)
            {
                yield return line.ToString();
                line.Clear().Append(' ');
            }
            line.Append(' ').Append(item).Append(index < items.Count - 1 ? "," : "");
        }
        yield return line.ToString();
    }
}
