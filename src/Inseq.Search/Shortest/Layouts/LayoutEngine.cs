using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Offers the paper's own layouts, which take linear time. They are long, but they use few kinds of instruction, and so
/// give a restricted set its first program.
/// </summary>
internal sealed class LayoutEngine : IShortestEngine
{
    public void Improve(ShortestQuestion question, LengthBounds bounds, Effort effort)
    {
        Code[] programs = [Layout.Theorem3.Apply(question.Thread), Layout.Minus.Apply(question.Thread)];

        // The shorter goes first, so that at most one is replayed.
        foreach (Code program in programs.OrderBy(program => program.Length))
            bounds.Offer(program);
    }
}
