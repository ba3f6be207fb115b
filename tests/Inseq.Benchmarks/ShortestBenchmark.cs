using System.Diagnostics;
using Inseq.Core;
using Inseq.Search;
using static Inseq.Benchmarks.Measure;

namespace Inseq.Benchmarks;

/// <summary>How far the default engine reaches on two cores within ten seconds a thread, and how it compares with Z3.</summary>
internal static class ShortestBenchmark
{
    public static void Run()
    {
        var random = new Random(1);
        IEnumerable<RegularThread> Draw(int count, Func<RegularThread> draw, int least = 1, int most = int.MaxValue) =>
            Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => draw())
                .Where(thread => thread.StateCount >= least && thread.StateCount <= most)
                .Take(count);

        IEnumerable<RegularThread> hard = Enumerable
            .Range(5, 12)
            .SelectMany(n =>
                new[] { HardFamily.Of(1, n), HardFamily.Of(2, n), HillClimbing.Climb(2, n, 5000, default).Thread }
            )
            .Concat(
                from n in Enumerable.Range(5, 12)
                from near in Enumerable.Range(0, 4)
                from far in Enumerable.Range(1, n - 1)
                select Unfolding.From(0, s => Move<int>.Act((s + near) % n, s == 0 ? "b" : "a", (s + far) % n))
            );

        Heading("Threads", "How many", "Target", "Proved shortest", "Widest gap", "Median time", "Longest time");
        Reach(
            "Up to 16 states: the families, hill-climbed, circulant and tangled",
            "all proved",
            hard.Concat(Draw(20_000, () => Samples.Tangled(random, 16), least: 8))
        );
        Reach("Random, 100 states", "95% proved", Draw(200, () => Samples.RandomMinimal(random, 100)));
        Reach(
            "Random, 1,000 states",
            "80% proved, the rest within 1%",
            Draw(200, () => Samples.RandomMinimal(random, 1000))
        );
        Reach("Random, 100,000 states", "within 1%", Draw(5, () => Samples.RandomMinimal(random, 100_000)));
        Reach(
            "if/while programs, 100 to 1,000 states",
            "within 2%",
            Draw(100, () => Samples.Structured(random, random.Next(100, 1100)), 100, 1000)
        );
        Reach(
            "Dense tests, 100 to 1,000 states",
            "within 2%",
            Draw(20, () => Samples.DenseTests(random, random.Next(110, 1200)), 100, 1000)
        );
        Reach("Z_6 to Z_8 with their registers", "within 2%", Enumerable.Range(6, 3).Select(Samples.Z));
        Console.WriteLine($"\nThe process peaked at {Process.GetCurrentProcess().PeakWorkingSet64 >> 20:N0} MB.");

        // One random thread of each size, until Z3 needs more than a minute.
        Heading("States", "Z3 engine", "Default engine", "Ratio");
        for (int n = 8; ; n++)
        {
            var thread = Samples.RandomMinimal(new Random(n), n);
            var (result, slow) = Within(60, effort =>
                ShortestProgram.Find(thread, new ShortestOptions { Engine = Engine.Z3 }, effort)
            );
            double fast = Median(21, () => Timed(() => ShortestProgram.Find(thread)).Seconds);
            Row(
                n,
                result.IsOptimal && slow < 60 ? Time(slow) : "over 60 s",
                Time(fast),
                slow < 60 ? $"{slow / fast:N0}" : ""
            );
            if (slow >= 60)
                return;
        }
    }

    private static void Reach(string name, string target, IEnumerable<RegularThread> threads)
    {
        var runs = threads
            .Select(thread => Within(9.5, effort => ShortestProgram.Find(thread, effort: effort)))
            .Select(run => (Gap: (double)run.Result.Program.Length / run.Result.LowerBound - 1, run.Seconds))
            .OrderBy(run => run.Seconds)
            .ToArray();
        Row(
            name,
            $"{runs.Length:N0}",
            target,
            $"{runs.Count(run => run.Gap == 0):N0}",
            $"{runs.Max(run => run.Gap) * 100:0.##}%",
            Time(runs[runs.Length / 2].Seconds),
            Time(runs[^1].Seconds)
        );
    }
}
