using Inseq.Core;

namespace Inseq.Reports;

/// <summary>Pictures as SVG documents. A large one shows the part near the start, or near the end of the run.</summary>
public static class Picture
{
    /// <summary>A thread as a graph, with the run of the replies highlighted if there are any.</summary>
    public static string OfThread(RegularThread thread, IReadOnlyList<bool>? replies)
    {
        var run = Run.Of(thread, replies ?? []);
        return Svg.Document(ThreadPicture.Draw(run, marksEnd: replies is not null));
    }

    /// <summary>Code as a row of instructions, with the run from the left highlighted if there are replies.</summary>
    public static string OfCode(Code code, IReadOnlyList<bool>? replies)
    {
        Run? run = null;
        if (replies is not null)
            run = Run.Of(code.LeftToRight(), replies);
        return Svg.Document(CodePicture.Draw(code, run));
    }
}
