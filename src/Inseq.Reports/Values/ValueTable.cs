using System.Buffers;
using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>
/// A value as rows and columns. A list of lists has a row for each, and any other list is one column.
/// </summary>
internal sealed class ValueTable(ShownValue value, IReadOnlyList<string> headings)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\n\r\t");

    private readonly List<IReadOnlyList<ShownValue>> rows = RowsOf(value);

    public int ColumnCount => rows.Select(row => row.Count).DefaultIfEmpty(headings.Count).Max();

    public static bool IsTable(ShownValue value) => value is ShownList { Items: [ShownList, ..] };

    public void WriteText(TextWriter text) => text.WriteTable([.. Heading(name => name), .. Cells(cell => cell.Text)]);

    public void WriteCsv(TextWriter text)
    {
        foreach (string[] row in Heading(CsvText).Concat(Cells(CsvCell)))
            text.WriteLine(string.Join(',', row));
    }

    public void WriteLatex(TextWriter text) =>
        LatexTable.Write(text, [.. headings.Select(name => $"${LatexNotation.Formula(name)}$")], [.. Cells(LatexCell)]);

    public static string LatexCell(ShownValue cell) =>
        cell switch
        {
            ShownNumber { Number.Sign: >= 0 } => cell.Text,
            ShownNumber => $"${cell.Text}$",
            ShownCode code => $"${LatexNotation.Formula(code.Code)}$",
            ShownThread thread => $"${LatexNotation.Formula(thread.Thread, ThreadNames.Written(thread.Thread))}$",
            ShownPga pga => $"${LatexNotation.Formula(pga.Term)}$",
            ShownAction action => $"${LatexNotation.Formula(action.Name)}$",
            { Expression: "infinity" } => @"$\infty$",
            _ => $"${LatexNotation.Formula(cell.Text)}$",
        };

    private static List<IReadOnlyList<ShownValue>> RowsOf(ShownValue value)
    {
        if (value is not ShownList list)
            return
            [
                [value],
            ];
        if (list.Items.All(item => item is ShownList))
            return [.. list.Items.Cast<ShownList>().Select(row => row.Items)];
        return [.. list.Items.Select(item => new[] { item })];
    }

    private static string CsvCell(ShownValue cell) =>
        cell switch
        {
            ShownNumber => cell.Text,
            ShownAction action => CsvText(action.Name),
            _ => CsvText(cell.Text),
        };

    /// <summary>
    /// A spreadsheet would run <c>+/a;!</c> as a formula, so such text gets a space in front, which no notation minds.
    /// Some take a semicolon for the separator, so that is quoted too.
    /// </summary>
    private static string CsvText(string text)
    {
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = " " + text;
        if (!text.StartsWith(' ') && !text.AsSpan().ContainsAny(NeedQuotes))
            return text;
        return $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private string[][] Heading(Func<string, string> spell) =>
        headings.Count == 0
            ? []
            :
            [
                [.. headings.Select(spell)],
            ];

    /// <summary>A row that is too short is filled with empty cells.</summary>
    private IEnumerable<string[]> Cells(Func<ShownValue, string> spell)
    {
        int columns = ColumnCount;
        return rows.Select(string[] (row) => [.. row.Select(spell), .. Enumerable.Repeat("", columns - row.Count)]);
    }
}
