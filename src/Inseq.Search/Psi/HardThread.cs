using Inseq.Core;

namespace Inseq.Search;

/// <summary>A minimal thread with a proved lower bound on the length of its programs.</summary>
internal sealed record HardThread(RegularThread Thread, int Needs)
{
    /// <summary>S, which needs one instruction. Every search for a record starts from it.</summary>
    public static HardThread Easiest() => new(RegularThread.S, 1);

    /// <summary>With the lower bound of the engine. Out of time, that is weaker but still sound.</summary>
    public static HardThread Certified(RegularThread thread, Effort effort)
    {
        ShortestResult shortest = ShortestProgram.Find(thread, effort: effort with { Progress = null });
        return new HardThread(thread.Minimal(), shortest.LowerBound);
    }

    /// <summary>With its exact length, which the plain search settles if the engine leaves a gap.</summary>
    public static HardThread Exact(RegularThread minimal)
    {
        var engine = TrailEngine.Run(minimal, Compiler.Compile(minimal), new Effort { Jobs = 1 });
        if (engine.LowerBound == engine.Program.Length)
            return new HardThread(minimal, engine.LowerBound);
        return new HardThread(minimal, WordSearch.Shortest(minimal).Length);
    }
}
