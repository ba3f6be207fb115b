using Inseq.Core;
using static Inseq.Benchmarks.LargeThreads;
using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>
/// Whole processes of the published tool beside OpenFst's, from text in to text out. It needs libfst-tools.
/// </summary>
internal sealed class OpenFstBenchmark(ScratchFolder scratch)
{
    private const int Runs = 3;
    private const int SmallRuns = 11;

    private const string OurMinimise = "tool/inseq extract a.thread > out.thread";
    private const string OurEqual = "tool/inseq equal a.thread out.thread";
    private const string TheirMinimise = "fstcompile --acceptor a.txt | fstminimize | fstprint --acceptor > out.txt";
    private const string TheirEqual =
        "fstcompile --acceptor a.txt a.fst && fstcompile --acceptor out.txt b.fst && fstequivalent a.fst b.fst";

    /// <summary>We write a line for each state. OpenFst writes each state once on a line by itself.</summary>
    private const string SameNumberOfStates = "[ $(wc -l < out.thread) = $(awk 'NF == 1' out.txt | wc -l) ]";

    public static void Run()
    {
        using var scratch = new ScratchFolder();
        Repository.MakeProgram("publish", scratch.PathOf("tool"), scratch);
        var benchmark = new OpenFstBenchmark(scratch);

        Heading("A million states", "inseq", "OpenFst", "Speed ratio", "inseq memory", "OpenFst memory");
        benchmark.CompareOn("random", LargeThreads.Random(Million));
        benchmark.CompareOn("chain", Chain(Million));
        benchmark.CompareOn("Fibonacci cycle", FibonacciCycle(Million));

        Heading("Minimise", "1,000,000 states", "10,000,000 states", "Time ratio", "Memory ratio");
        benchmark.Growth("random", LargeThreads.Random);
        benchmark.Growth("chain", Chain);

        Heading("A small command", "Time");
        benchmark.SmallCommand("extract '/a;!'");
        benchmark.SmallCommand("shortest '/a;!'");
        benchmark.SmallCommand("psi 2 5");
        benchmark.SmallCommand("check -e 'psi(2, 3) == 7'");
    }

    private void CompareOn(string name, RegularThread thread)
    {
        scratch.Save("a.thread", thread);
        AtomicFile.Write(scratch.PathOf("a.txt"), text => Samples.WriteFst(thread, text));
        Compare($"minimise, {name}", OurMinimise, TheirMinimise);
        scratch.Run(ScratchFolder.Shell(SameNumberOfStates));
        Compare($"equal, {name}", OurEqual, TheirEqual);
    }

    private void Compare(string name, string ourScript, string theirScript)
    {
        Usage ours = MedianUsage(ourScript, Runs);
        Usage theirs = MedianUsage(theirScript, Runs);
        string ratio = $"{theirs.Seconds / ours.Seconds:F1}";
        Row(name, Time(ours.Seconds), Time(theirs.Seconds), ratio, Memory(ours.Megabytes), Memory(theirs.Megabytes));
    }

    private void Growth(string name, Func<int, RegularThread> threadOf)
    {
        scratch.Save("a.thread", threadOf(Million));
        Usage small = MedianUsage(OurMinimise, Runs);
        scratch.Save("a.thread", threadOf(10 * Million));
        Usage large = MedianUsage(OurMinimise, Runs);
        Row(
            name,
            $"{Time(small.Seconds)}, {Memory(small.Megabytes)}",
            $"{Time(large.Seconds)}, {Memory(large.Megabytes)}",
            $"{large.Seconds / small.Seconds:F1}",
            $"{large.Megabytes / small.Megabytes:F1}"
        );
    }

    private void SmallCommand(string arguments) =>
        Row($"`{arguments}`", Time(MedianUsage($"tool/inseq {arguments}", SmallRuns).Seconds));

    private Usage MedianUsage(string script, int runs)
    {
        string[] command = ScratchFolder.Shell(script);
        return Usage.Median([.. Enumerable.Range(0, runs).Select(_ => scratch.Measure(command))]);
    }
}
