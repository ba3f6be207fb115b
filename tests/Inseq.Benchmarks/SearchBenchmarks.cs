using Inseq.Search;
using static Inseq.Benchmarks.Measure;

namespace Inseq.Benchmarks;

/// <summary>The exhaustive search for ψ against its unpruned self, and the sweeps against Z3.</summary>
internal static class SearchBenchmarks
{
    public static void OfPsi()
    {
        static (PsiResult Result, double Seconds) Search(int k, int n, Pruning pruning) =>
            Timed(() => new PsiSearch(k, n, new PsiOptions(), new Effort { Jobs = 2 }, pruning).Run());

        Heading("n", "ψ(1,n)", "Time", "ψ(2,n)", "Time", "Unpruned", "Ratio");
        for (int n = 7; n <= 11; n++)
        {
            var (one, two) = (Search(1, n, Pruning.All), Search(2, n, Pruning.All));
            double? unpruned = n <= 8 ? Search(2, n, Pruning.None).Seconds : null;
            Row(
                n,
                one.Result.Value,
                Time(one.Seconds),
                two.Result.Value,
                Time(two.Seconds),
                unpruned is { } plain ? Time(plain) : "",
                $"{unpruned / two.Seconds:N0}"
            );
        }
    }

    public static void OfJumps()
    {
        Heading("k", "Largest n", "Deciding it, with a witness and an invariant", "A shortest witness");
        for (int k = 3; k <= 8; k++)
        {
            int n = (int)JumpBound.LargestDepth(k);
            double decided = Timed(() =>
                (JumpBound.Decide(new(k, n) { AnyWitness = true }), JumpBound.Decide(new(k, n + 1)))
            ).Seconds;
            var (shortest, seconds) = Timed(() => JumpBound.Decide(new(k, n)));
            Row(
                k,
                n,
                Time(decided),
                shortest.Code.Length == shortest.LowerBound ? Time(seconds) : $"gives up after {Time(seconds)}"
            );
        }

        var (answer, solver) = Within(120, effort =>
            JumpBound.Decide(new(3, 3) { Length = 40, Engine = Engine.Z3 }, effort)
        );
        double sweep = Median(21, () => Timed(() => JumpBound.Decide(new(3, 3))).Seconds);
        Heading("k = 3, n = 3", "Z3, length 40", "The sweep, all lengths", "Ratio");
        Row("none", (answer.Exists is null ? "over " : "") + Time(solver), Time(sweep), $"{solver / sweep:N0}");
    }
}
