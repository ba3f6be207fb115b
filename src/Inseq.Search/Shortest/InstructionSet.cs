using Inseq.Core;

namespace Inseq.Search;

/// <summary>Which kinds of instruction a program may use.</summary>
public enum InstructionKindSet
{
    /// <summary>All ten.</summary>
    All,

    /// <summary>No backward basic or test instruction.</summary>
    Forward,

    /// <summary>The paper's C⁻: positive forward tests, jumps and termination.</summary>
    Minus,
}

/// <summary>The instructions that a program may use.</summary>
public sealed record InstructionSet
{
    /// <summary>The kinds.</summary>
    public InstructionKindSet Kinds { get; init; }

    /// <summary>The k of C_k, if the counters are bounded.</summary>
    public int? MaxJump { get; init; }

    /// <summary>How many Boolean registers, initially false, it may use.</summary>
    public int Registers { get; init; }

    internal bool IsAllOfC => this == new InstructionSet();

    internal bool Allows(InstructionKind kind) =>
        Kinds switch
        {
            _ when kind.IsJump => MaxJump != 0,
            InstructionKindSet.Forward => !kind.IsBackward,
            InstructionKindSet.Minus => kind is InstructionKind.ForwardPositiveTest or InstructionKind.Terminate,
            _ => true,
        };

    internal bool Allows(Instruction instruction) =>
        Allows(instruction.Kind) && instruction.Counter <= (MaxJump ?? int.MaxValue);

    /// <summary>Whether all instructions of the code are in the set.</summary>
    public bool Allows(Code code) => code.Instructions.All(Allows);
}
