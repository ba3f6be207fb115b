using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>This build of inseq beside another, such as the last release, on the same inputs.</summary>
/// <remarks>
/// The two take turns, and swap places each round, so that a machine whose speed drifts treats them alike. A ratio is
/// this build's median over the other's: above 1, this build is slower or larger.
/// </remarks>
internal sealed class ReleaseBenchmark(ScratchFolder scratch, string thisBuild, string otherBuild)
{
    public static void Run(ReleaseOptions options)
    {
        using var scratch = new ScratchFolder();
        List<Workload> workloads = Chosen(new Workloads(scratch, options).All(), options.Filter);
        var benchmark = new ReleaseBenchmark(scratch, options.Program ?? Build(scratch), options.Against);
        benchmark.WarmUp();

        Heading("Command", "This", "Other", "Time ratio", "Processor ratio", "This memory", "Memory ratio");
        foreach (Workload workload in workloads)
        {
            workload.Prepare();
            benchmark.Compare(workload, options.Runs ?? workload.Runs);
        }
    }

    private static List<Workload> Chosen(List<Workload> all, string filter)
    {
        List<Workload> chosen = all.FindAll(row => row.Name.Contains(filter, StringComparison.OrdinalIgnoreCase));
        if (chosen.Count > 0)
            return chosen;
        string names = string.Join('\n', all.Select(row => $"  {row.Name}"));
        throw new BenchmarkException($"no row's name holds \"{filter}\"; the rows are\n{names}");
    }

    private static string Build(ScratchFolder scratch)
    {
        Repository.MakeProgram("build", scratch.PathOf("tool"), scratch);
        return scratch.PathOf("tool/inseq");
    }

    private static void Print(string name, Usage ours, Usage theirs) =>
        Row(
            name,
            Time(ours.Seconds),
            Time(theirs.Seconds),
            $"{ours.Seconds / theirs.Seconds:F2}",
            $"{ours.ProcessorSeconds / theirs.ProcessorSeconds:F2}",
            Memory(ours.Megabytes),
            $"{ours.Megabytes / theirs.Megabytes:F2}"
        );

    /// <summary>Reads both programs from disk, so that the first row does not pay for it.</summary>
    private void WarmUp()
    {
        scratch.Run(thisBuild, "check", "-e", "true");
        scratch.Run(otherBuild, "check", "-e", "true");
    }

    private void Compare(Workload workload, int runs)
    {
        var ours = new List<Usage>();
        var theirs = new List<Usage>();
        for (int round = 0; round < runs; round++)
        {
            bool oursFirst = round % 2 == 0;
            if (oursFirst)
                ours.Add(scratch.Measure([thisBuild, .. workload.Arguments]));
            theirs.Add(scratch.Measure([otherBuild, .. workload.Arguments]));
            if (!oursFirst)
                ours.Add(scratch.Measure([thisBuild, .. workload.Arguments]));
        }

        Print(workload.Name, Usage.Median(ours), Usage.Median(theirs));
    }
}
