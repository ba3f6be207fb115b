using Inseq.Core;

namespace Inseq.Search;

/// <summary>A minimal thread with a proved lower bound on the length of its programs.</summary>
internal sealed record HardThread(RegularThread Thread, int Needs)
{
    /// <summary>Out of time, the bound is weaker but still sound.</summary>
    public static HardThread Certified(RegularThread thread, Effort effort) =>
        new(thread.Minimal(), ShortestProgram.Find(thread, effort: effort with { Progress = null }).LowerBound);

    /// <summary>With its exact length, which the plain search settles if the engine leaves a gap.</summary>
    public static HardThread Exact(RegularThread minimal)
    {
        var engine = TrailEngine.Run(minimal, Compiler.Compile(minimal), new Effort { Jobs = 1 });
        return new(
            minimal,
            engine.LowerBound == engine.Program.Length ? engine.LowerBound : WordSearch.Shortest(minimal).Length
        );
    }
}
