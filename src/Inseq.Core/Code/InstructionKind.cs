namespace Inseq.Core;

/// <summary>The ten kinds of C-instruction (Section 3).</summary>
public enum InstructionKind : byte
{
    /// <summary><c>#</c></summary>
    Abort,

    /// <summary><c>!</c></summary>
    Terminate,

    /// <summary><c>/a</c></summary>
    ForwardBasic,

    /// <summary><c>+/a</c></summary>
    ForwardPositiveTest,

    /// <summary><c>-/a</c></summary>
    ForwardNegativeTest,

    /// <summary><c>\a</c></summary>
    BackwardBasic,

    /// <summary><c>+\a</c></summary>
    BackwardPositiveTest,

    /// <summary><c>-\a</c></summary>
    BackwardNegativeTest,

    /// <summary><c>/#k</c></summary>
    ForwardJump,

    /// <summary><c>\#k</c></summary>
    BackwardJump,
}
