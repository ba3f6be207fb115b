using static Inseq.Core.InstructionKind;

namespace Inseq.Core;

/// <summary>
/// Table 1 as printed. Every witness is replayed through it, so it has its own copy of the offsets and its own way to
/// follow jumps, and takes neither from <see cref="Code.At"/>.
/// </summary>
public static class PlainSemantics
{
    /// <summary>|X|_j for the position <paramref name="start"/>. Its states do not know their positions.</summary>
    public static RegularThread Thread(Code code, int start = 1) => Unfolding.From(start, j => Step(code, j));

    /// <summary>Returns the code after checking that it is a C-program for the thread.</summary>
    /// <exception cref="InternalErrorException">It is not, so whatever found it is at fault.</exception>
    public static Code Replayed(Code program, RegularThread thread)
    {
        bool isRight = program.IsProgram && Separation.ShortestRun(Thread(program), thread) is null;
        InternalErrorException.Unless(isRight, "a program that was found fails its replay");
        return program;
    }

    /// <summary>The equation for |X|_j.</summary>
    internal static Move<int> Step(Code code, int j)
    {
        if (!code.Has(j))
            return Move<int>.D;

        Instruction instruction = code[j];
        string a = instruction.Action;
        int k = instruction.Counter;
        return instruction.Kind switch
        {
            ForwardBasic => Move<int>.Act(j + 1, a, j + 1),
            ForwardPositiveTest => Move<int>.Act(j + 1, a, j + 2),
            ForwardNegativeTest => Move<int>.Act(j + 2, a, j + 1),
            ForwardJump => Move<int>.Silent(j + k),
            BackwardBasic => Move<int>.Act(j - 1, a, j - 1),
            BackwardPositiveTest => Move<int>.Act(j - 1, a, j - 2),
            BackwardNegativeTest => Move<int>.Act(j - 2, a, j - 1),
            BackwardJump => Move<int>.Silent(j - k),
            Terminate => Move<int>.S,
            _ => Move<int>.D,
        };
    }
}
