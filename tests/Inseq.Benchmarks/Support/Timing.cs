using System.Diagnostics;
using Inseq.Search;

namespace Inseq.Benchmarks;

/// <summary>Times work in this process, by the wall clock.</summary>
internal static class Timing
{
    /// <summary>Every search gets this many cores, so that figures from different machines can be compared.</summary>
    public const int Cores = 2;

    public static Timed<T> Of<T>(Func<T> run)
    {
        var clock = Stopwatch.StartNew();
        T result = run();
        return new Timed<T>(result, clock.Elapsed.TotalSeconds);
    }

    /// <summary>Times a search that is stopped after that many seconds.</summary>
    public static Timed<T> Within<T>(double seconds, Func<Effort, T> search)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        return Of(() => search(new Effort { Jobs = Cores, Cancellation = limit.Token }));
    }

    /// <summary>The median time of many runs, for what is too quick to measure once.</summary>
    public static double MedianSeconds<T>(int runs, Func<T> run) =>
        Median(Enumerable.Range(0, runs).Select(_ => Of(run).Seconds));

    /// <summary>The middle value, or the greater of the middle two.</summary>
    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}

internal readonly record struct Timed<T>(T Result, double Seconds);
