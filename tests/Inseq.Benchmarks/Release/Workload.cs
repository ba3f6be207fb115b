namespace Inseq.Benchmarks;

/// <summary>One row of <see cref="ReleaseBenchmark"/>: a command that must exit with 0 in both builds.</summary>
/// <param name="Name">What the table prints, and what a filter looks at.</param>
/// <param name="Runs">How often each program runs it. An odd number, so that the median is one of the runs.</param>
/// <param name="Arguments">The arguments of inseq.</param>
internal sealed record Workload(string Name, int Runs, string[] Arguments)
{
    /// <summary>Writes the input files. It is not timed, and runs only if the row does.</summary>
    public Action Prepare { get; init; } = () => { };
}
