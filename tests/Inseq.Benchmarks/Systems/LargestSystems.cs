using System.Globalization;
using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>Counts the states of ever larger systems under a limit on the heap, until one does not fit.</summary>
internal sealed class LargestSystems(ScratchFolder scratch, PublishedChecker inseq, long heapMegabytes)
{
    public const long UsualMegabytes = 16 * 1024;

    /// <summary>Runs its arguments, which may also end with the exit code for unknown.</summary>
    private const string AllowingUnknown = "\"$@\" || [ $? = 3 ]";

    public static void Run(long heapMegabytes)
    {
        using var scratch = new ScratchFolder();
        var largest = new LargestSystems(scratch, new PublishedChecker(scratch), heapMegabytes);
        Heading($"In a heap of {Memory(heapMegabytes)}", "States", "Time", "Memory");
        largest.Grow(n => $"burns_lamport({n})", first: 6);
        largest.Grow(capacity => $"token_ring(7, {capacity})", first: 1);
    }

    private void Grow(Func<int, string> systemOf, int first)
    {
        int size = first;
        while (Fits(systemOf(size)))
            size++;
    }

    private bool Fits(string system)
    {
        string[] limited = ["env", $"DOTNET_GCHeapHardLimit={heapMegabytes << 20:X}"];
        string[] count = inseq.Command("eval", $"states({system})");
        Usage usage = scratch.Measure([.. ScratchFolder.Shell(AllowingUnknown), "bash", .. limited, .. count]);

        string answer = scratch.LastOutput.ReplaceLineEndings(" ").Trim();
        bool fits = long.TryParse(answer, CultureInfo.InvariantCulture, out long states);
        Row($"`{system}`", fits ? $"{states:N0}" : answer, Time(usage.Seconds), Memory(usage.Megabytes));
        return fits;
    }
}
