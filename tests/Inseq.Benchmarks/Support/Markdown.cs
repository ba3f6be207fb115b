namespace Inseq.Benchmarks;

/// <summary>Prints tables in the form that docs/benchmarks.md holds them.</summary>
internal static class Markdown
{
    public static void Heading(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Console.WriteLine("|" + string.Concat(Enumerable.Repeat("---|", columns.Length)));
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) =>
        seconds switch
        {
            < 0.001 => $"{seconds * 1e6:F0} µs",
            < 1 => $"{seconds * 1e3:F0} ms",
            < 10 => $"{seconds:F1} s",
            _ => $"{seconds:N0} s",
        };

    public static string Memory(double megabytes) => $"{megabytes:N0} MB";
}
