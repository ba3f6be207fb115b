using static Inseq.Core.InstructionKind;

namespace Inseq.Core;

/// <summary>Table 1 as printed. Every witness is replayed through it, so it shares no step with <see cref="Extraction"/>.</summary>
internal static class PlainSemantics
{
    public static RegularThread Thread(Code code, int start = 1) => Unfolding.From(start, j => Step(code, j));

    public static Move<int> Step(Code code, int j) =>
        !code.Has(j)
            ? Move<int>.D
            : code[j] switch
            {
                { Kind: ForwardBasic, Action: var a } => Move<int>.Act(j + 1, a, j + 1),
                { Kind: ForwardPositiveTest, Action: var a } => Move<int>.Act(j + 1, a, j + 2),
                { Kind: ForwardNegativeTest, Action: var a } => Move<int>.Act(j + 2, a, j + 1),
                { Kind: ForwardJump, Counter: var k } => Move<int>.Silent(j + k),
                { Kind: BackwardBasic, Action: var a } => Move<int>.Act(j - 1, a, j - 1),
                { Kind: BackwardPositiveTest, Action: var a } => Move<int>.Act(j - 1, a, j - 2),
                { Kind: BackwardNegativeTest, Action: var a } => Move<int>.Act(j - 2, a, j - 1),
                { Kind: BackwardJump, Counter: var k } => Move<int>.Silent(j - k),
                { Kind: Terminate } => Move<int>.S,
                _ => Move<int>.D,
            };

    /// <summary>Returns the code after checking that it is a C-program for the thread.</summary>
    public static Code Replayed(Code program, RegularThread thread)
    {
        InternalErrorException.Unless(
            program.IsProgram && Separation.ShortestRun(Thread(program), thread) is null,
            "a program that was found fails its replay"
        );
        return program;
    }
}
