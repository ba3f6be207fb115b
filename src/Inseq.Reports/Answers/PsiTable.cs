using Inseq.Search;

namespace Inseq.Reports;

/// <summary>ψ over ranges of k and n. An open value is written as its two bounds.</summary>
internal static class PsiTable
{
    internal enum Format
    {
        Text,
        Csv,
        Latex,
    }

    public static void Write(Cell[] cells, Format format, bool registers, TextWriter text)
    {
        if (format == Format.Csv)
        {
            text.Lines(
                cells
                    .Select(cell =>
                        $"{cell.K},{cell.N},{cell.Result.Value},{cell.Result.LowerBound},{cell.Result.UpperBound},{cell.Result.Method}"
                    )
                    .Prepend("k,n,value,lowerBound,upperBound,method")
            );
            return;
        }

        bool latex = format == Format.Latex;
        string Heading(int k) =>
            latex ? $@"$\psi{(registers ? "_{br}" : "")}({k},n)$" : $"ψ{(registers ? "_br" : "")}({k},n)";
        string Show(PsiResult result) =>
            result.Value is { } value ? $"{value}" : $"{result.LowerBound}{(latex ? "--" : "..")}{result.UpperBound}";

        string[] heading = [latex ? "$n$" : "n", .. cells.Select(cell => cell.K).Distinct().Select(Heading)];
        string[][] rows =
        [
            .. cells
                .GroupBy(cell => cell.N)
                .Select(row => (string[])[$"{row.Key}", .. row.Select(cell => Show(cell.Result))]),
        ];
        if (latex)
        {
            static string Row(string[] row) => $@"{string.Join(" & ", row)} \\";
            text.Lines([
                $@"\begin{{tabular}}{{{new string('r', heading.Length)}}}",
                @"\hline",
                Row(heading),
                @"\hline",
                .. rows.Select(Row),
                @"\hline",
                @"\end{tabular}",
            ]);
        }
        else
        {
            text.Table([heading, .. rows]);
            text.WriteLine(
                $"method: {string.Join("; ", cells.GroupBy(cell => cell.Result.Method).Select(group => $"{group.Key} for n in {group.Min(cell => cell.N)}..{group.Max(cell => cell.N)}"))}"
            );
        }
    }

    internal sealed record Cell(int K, int N, PsiResult Result);
}
