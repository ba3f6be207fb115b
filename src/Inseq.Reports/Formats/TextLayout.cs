using System.Text;

namespace Inseq.Reports;

/// <summary>Indented and aligned plain text.</summary>
internal static class TextLayout
{
    private const string Indent = "  ";

    /// <summary>Writes a heading, with the lines indented below it.</summary>
    public static void WriteBlock(this TextWriter text, string heading, IEnumerable<string> lines)
    {
        text.WriteLine(heading);
        foreach (string line in lines)
            text.WriteLine(Indent + line);
    }

    /// <summary>Writes rows of equally many cells. A column of numbers is aligned on the right.</summary>
    public static void WriteTable(this TextWriter text, List<string[]> rows)
    {
        if (rows.Count == 0)
            return;
        var columns = new Column[rows[0].Length];
        for (int i = 0; i < columns.Length; i++)
            columns[i] = Measure(rows, i);

        foreach (string[] row in rows)
        {
            var line = new StringBuilder();
            for (int i = 0; i < columns.Length; i++)
                line.Append(Indent).Append(columns[i].Pad(row[i]));
            text.WriteLine(line.ToString().TrimEnd());
        }
    }

    private static Column Measure(List<string[]> rows, int column)
    {
        int width = rows.Max(row => row[column].Length);

        // The first row may be a heading.
        bool isNumeric = rows.Skip(1).All(row => IsNumberOrRange(row[column]));
        return new Column(width, isNumeric);
    }

    private static bool IsNumberOrRange(string cell) => cell.All(symbol => char.IsAsciiDigit(symbol) || symbol == '.');

    private readonly record struct Column(int Width, bool IsNumeric)
    {
        public string Pad(string cell) => IsNumeric ? cell.PadLeft(Width) : cell.PadRight(Width);
    }
}
