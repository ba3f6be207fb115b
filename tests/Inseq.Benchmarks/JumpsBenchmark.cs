using Inseq.Search;
using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>The sweeps that decide the a-n-property in C_k, alone and against Z3.</summary>
internal static class JumpsBenchmark
{
    private const int SecondsForZ3 = 120;
    private const int SweepRuns = 21;

    public static void Run()
    {
        Heading("k", "Largest n", "Deciding it, with a witness and an invariant", "A shortest witness");
        for (int k = 3; k <= 8; k++)
            AtLargestDepth(k);

        Heading("k = 3, n = 3", "Z3, length 40", "The sweep, all lengths", "Ratio");
        AgainstZ3(new JumpQuestion(3, 3), length: 40);
    }

    private static void AtLargestDepth(int k)
    {
        int n = (int)JumpBound.LargestDepth(k);
        double witness = Decide(new JumpQuestion(k, n) { AnyWitness = true }).Seconds;
        double invariant = Decide(new JumpQuestion(k, n + 1)).Seconds;

        Timed<JumpResult> shortest = Decide(new JumpQuestion(k, n));
        string shortestTime = Time(shortest.Seconds);
        if (shortest.Result.Code.Length != shortest.Result.LowerBound)
            shortestTime = $"gives up after {shortestTime}";
        Row($"{k}", $"{n}", Time(witness + invariant), shortestTime);
    }

    private static void AgainstZ3(JumpQuestion question, int length)
    {
        JumpQuestion forZ3 = question with { Length = length, Engine = Engine.Z3 };
        Timed<JumpResult> z3 = Timing.Within(SecondsForZ3, effort => JumpBound.Decide(forZ3, effort));
        double sweep = Timing.MedianSeconds(SweepRuns, () => JumpBound.Decide(question));

        string z3Time = Time(z3.Seconds);
        if (z3.Result.Exists is null)
            z3Time = $"over {z3Time}";
        Row("none", z3Time, Time(sweep), $"{z3.Seconds / sweep:N0}");
    }

    private static Timed<JumpResult> Decide(JumpQuestion question) => Timing.Of(() => JumpBound.Decide(question));
}
