namespace Inseq.Benchmarks;

/// <summary>What a process took. The memory of a pipeline is the peak of its largest process.</summary>
internal readonly record struct Usage(double Seconds, double ProcessorSeconds, double Megabytes)
{
    /// <summary>The median of each figure by itself.</summary>
    public static Usage Median(IReadOnlyList<Usage> runs) =>
        new(
            Timing.Median(runs.Select(run => run.Seconds)),
            Timing.Median(runs.Select(run => run.ProcessorSeconds)),
            Timing.Median(runs.Select(run => run.Megabytes))
        );
}
