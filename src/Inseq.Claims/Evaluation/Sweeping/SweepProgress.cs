using System.Diagnostics;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How far the owner has come in one domain. Once that takes long, it tells whoever is watching.</summary>
internal sealed class SweepProgress(CaseWalk cases, Level level)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.2);

    private readonly long start = Stopwatch.GetTimestamp();
    private TimeSpan nextReport = Pause;

    /// <summary>The number of members that are finished.</summary>
    public long Done { get; private set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public TimeSpan TimeForEach => Elapsed / Done;

    public void Advance(int members)
    {
        Done += members;
        if (cases.Run.Effort.Progress is not { } report || Elapsed < nextReport)
            return;

        nextReport = Elapsed + Pause;
        report($"{Wording.Number(Done)}{OutOf()}, {Wording.Duration(Elapsed)}: {cases.Loop.Ranges[level.Index].Text}");
    }

    private string OutOf()
    {
        BigInteger? size = (level.Domain.Content as FiniteDomain)?.Size;
        if (size is null || size > long.MaxValue)
            return " so far";
        return $" of {Wording.Number((long)size)} ({100 * Done / size}%)";
    }
}
