using Inseq.Core;

namespace Inseq.Search;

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

    /// <summary>Whether Lemma 3 of docs/shortest.md applies, which replaces requests by jumps of 1 and 2.</summary>
    internal bool AllowsJumpsOfTwo => MaxJump is null or >= 2;

    /// <summary>Whether all instructions of the code are in the set.</summary>
    public bool Allows(Code code) => IsAllOfC || code.Instructions.All(Allows);

    internal bool Allows(Instruction instruction) =>
        Allows(instruction.Kind) && instruction.Counter <= (MaxJump ?? int.MaxValue);

    /// <summary>Whether some instruction of the kind is in the set.</summary>
    public bool Allows(InstructionKind kind)
    {
        if (kind.IsJump)
            return MaxJump != 0;
        return Kinds switch
        {
            InstructionKindSet.Forward => !kind.IsBackward,
            InstructionKindSet.Minus => kind is InstructionKind.ForwardPositiveTest or InstructionKind.Terminate,
            _ => true,
        };
    }
}
