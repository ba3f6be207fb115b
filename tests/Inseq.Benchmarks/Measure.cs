using System.Diagnostics;

namespace Inseq.Benchmarks;

/// <summary>Timing, and tables in Markdown.</summary>
internal static class Measure
{
    public static (T Result, double Seconds) Timed<T>(Func<T> run)
    {
        var clock = Stopwatch.StartNew();
        return (run(), clock.Elapsed.TotalSeconds);
    }

    public static (T Result, double Seconds) Within<T>(double seconds, Func<Search.Effort, T> run)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        return Timed(() => run(new Search.Effort { Jobs = 2, Cancellation = limit.Token }));
    }

    /// <summary>The median of many runs, for what takes too little time to measure once.</summary>
    public static double Median(int runs, Func<double> measure) =>
        Enumerable.Range(0, runs).Select(_ => measure()).Order().ElementAt(runs / 2);

    public static string Time(double seconds) =>
        seconds switch
        {
            < 0.001 => $"{seconds * 1e6:F0} µs",
            < 1 => $"{seconds * 1e3:F0} ms",
            < 10 => $"{seconds:F1} s",
            _ => $"{seconds:N0} s",
        };

    public static void Heading(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
