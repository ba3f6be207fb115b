using Inseq.Core;

namespace Inseq.Search;

/// <summary>The instructions, other than jumps, from which every engine builds the tree of a-tests.</summary>
internal static class TreeInstructions
{
    /// <summary>The a of the a-n-property.</summary>
    public const string A = "a";

    public static Instruction ForwardTest { get; } = Instruction.Acting(InstructionKind.ForwardPositiveTest, A);

    public static Instruction BackwardTest { get; } = Instruction.Acting(InstructionKind.BackwardPositiveTest, A);

    /// <summary>A leaf needs one instruction, with an action that no other has: /b for index 0, then /c.</summary>
    public static Instruction Leaf(int index) =>
        Instruction.Acting(InstructionKind.ForwardBasic, ActionName.Standard(index + 1));
}
