using System.Globalization;
using Inseq.Checking;
using Inseq.Core;
using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>
/// The translation of LTL beside that of Spot, whose programs must be on the path. Both times leave out the start of
/// the process: ours is taken in this process after a warm-up, and ltl2tgba reports its own.
/// </summary>
internal static class LtlBenchmark
{
    public static void Run()
    {
        using var scratch = new ScratchFolder();
        Translate("G (a -> X (b U c)) & G F (a | b) & F G c");

        Heading("Formulas", "Number", "Time", "Slowest", "States", "Spot's time", "Spot's slowest", "Spot's states");
        foreach (string family in new[] { "dac", "eh", "sb" })
        {
            scratch.Run(ScratchFolder.Shell($"genltl --{family}-patterns --positive --negative > formulas"));
            Compare($"`--{family}-patterns` and their negations", scratch);
        }

        // With 30 parts, ltl2tgba takes too long for a benchmark.
        CompareOne("not (G F p1 and … and G F p10)", $"!({AllOf(10, i => $"GFp{i}")})", scratch);
        CompareOne("not (G (p1 implies F q1) and …), 5 times", $"!({AllOf(5, i => $"G(p{i} -> Fq{i})")})", scratch);
        CompareOne("not (G F a1 and … and G F a10 implies G F b)", $"!({AllOf(10, i => $"GFa{i}")} -> GFb)", scratch);
    }

    private static string AllOf(int count, Func<int, string> part) =>
        string.Join(" & ", Enumerable.Range(1, count).Select(part));

    private static void CompareOne(string name, string formula, ScratchFolder scratch)
    {
        File.WriteAllText(scratch.PathOf("formulas"), formula + "\n");
        Compare(name, scratch);
    }

    private static void Compare(string name, ScratchFolder scratch)
    {
        Timed<int>[] ours = [.. File.ReadLines(scratch.PathOf("formulas")).Select(Translate)];
        scratch.Run(ScratchFolder.Shell("ltl2tgba -F formulas --stats '%s %r' > figures"));
        Timed<int>[] theirs = [.. File.ReadLines(scratch.PathOf("figures")).Select(Figures)];
        Row([name, $"{ours.Length}", .. Cells(ours), .. Cells(theirs)]);
    }

    /// <summary>The number of states, and the time.</summary>
    private static Timed<int> Translate(string formula) =>
        Timing.Of(() => LtlTranslation.Translate(new LtlReader(new Source(formula)).Read()).Edges.Length);

    private static Timed<int> Figures(string line)
    {
        string[] words = line.Split(' ');
        int states = int.Parse(words[0], CultureInfo.InvariantCulture);
        return new Timed<int>(states, double.Parse(words[1], CultureInfo.InvariantCulture));
    }

    private static string[] Cells(Timed<int>[] runs) =>
        [Time(runs.Sum(run => run.Seconds)), Time(runs.Max(run => run.Seconds)), $"{runs.Sum(run => run.Result)}"];
}
