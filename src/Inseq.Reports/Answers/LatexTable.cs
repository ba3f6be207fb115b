using System.Text.RegularExpressions;

namespace Inseq.Reports;

/// <summary>
/// Writes a table as <c>tabular</c> environments. LaTeX never breaks one, so a table that is too long or too wide for a
/// page is cut into several, which repeat the heading and the first column. That needs no package.
/// </summary>
internal static partial class LatexTable
{
    private const int RowsOnAPage = 30;

    /// <summary>The width of an article's text without the indent of a paragraph. All widths are in ems.</summary>
    private const double PageWidth = 31;

    private const double SpaceAroundColumn = 1.2;

    /// <summary>A digit's width. A macro, such as <c>\psi</c>, counts as three digits.</summary>
    private const double CharacterWidth = 0.5;

    /// <summary>The rows must have equally many cells. The heading has as many, or none.</summary>
    public static void Write(TextWriter text, string[] heading, IReadOnlyList<string[]> rows)
    {
        string separator = "";
        foreach (List<int> columns in ColumnsThatFit(heading, rows))
        {
            foreach (string[][] page in rows.Chunk(RowsOnAPage))
            {
                text.Write(separator);
                WriteTabular(text, columns, heading, page);
                separator = text.NewLine + @"\medskip" + text.NewLine;
            }
        }
    }

    private static List<List<int>> ColumnsThatFit(string[] heading, IReadOnlyList<string[]> rows)
    {
        double WidthOf(int column)
        {
            int characters = rows.Append(heading).Max(row => PrintedLength(row.ElementAtOrDefault(column) ?? ""));
            return (characters * CharacterWidth) + SpaceAroundColumn;
        }

        int columns = rows.Append(heading).Max(row => row.Length);
        if (columns == 1)
            return
            [
                [0],
            ];

        var groups = new List<List<int>>();
        double room = 0;
        for (int column = 1; column < columns; column++)
        {
            double width = WidthOf(column);
            if (width > room)
            {
                groups.Add([0]);
                room = PageWidth - WidthOf(0);
            }
            groups[^1].Add(column);
            room -= width;
        }
        return groups;
    }

    private static int PrintedLength(string cell) =>
        Macro().Replace(cell, "xxx").Count(c => c is not ('$' or '\\' or '_' or '{' or '}'));

    [GeneratedRegex(@"\\[a-z]+")]
    private static partial Regex Macro();

    private static void WriteTabular(TextWriter text, List<int> columns, string[] heading, string[][] rows)
    {
        string Line(string[] row) => $@"{string.Join(" & ", columns.Select(column => row[column]))} \\";

        text.WriteLine(@"\begin{tabular}{" + new string('r', columns.Count) + "}");
        text.WriteLine(@"\hline");
        if (heading.Length > 0)
        {
            text.WriteLine(Line(heading));
            text.WriteLine(@"\hline");
        }

        foreach (string[] row in rows)
            text.WriteLine(Line(row));
        text.WriteLine(@"\hline");
        text.WriteLine(@"\end{tabular}");
    }
}
