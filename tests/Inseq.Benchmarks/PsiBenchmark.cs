using Inseq.Search;
using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>The exhaustive search for ψ against its unpruned self.</summary>
internal static class PsiBenchmark
{
    private const int LargestUnpruned = 8;

    public static void Run()
    {
        Heading("n", "ψ(1,n)", "Time", "ψ(2,n)", "Time", "Unpruned", "Ratio");
        for (int n = 7; n <= 11; n++)
        {
            Timed<long?> one = Search(1, n, Pruning.All);
            Timed<long?> two = Search(2, n, Pruning.All);
            string unpruned = "";
            string ratio = "";
            if (n <= LargestUnpruned)
            {
                double seconds = Search(2, n, Pruning.None).Seconds;
                unpruned = Time(seconds);
                ratio = $"{seconds / two.Seconds:N0}";
            }

            Row($"{n}", $"{one.Result}", Time(one.Seconds), $"{two.Result}", Time(two.Seconds), unpruned, ratio);
        }
    }

    private static Timed<long?> Search(int k, int n, Pruning pruning)
    {
        var effort = new Effort { Jobs = Timing.Cores };
        return Timing.Of(() => new PsiSearch(k, n, new PsiOptions(), effort, pruning).Run().Value);
    }
}
