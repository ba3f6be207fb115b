using static Inseq.Core.InstructionKind;

namespace Inseq.Tests.Generated;

/// <summary>Instructions and code, in the order in which the claim language enumerates them.</summary>
internal static class Alphabet
{
    /// <summary>An action that no generated claim names.</summary>
    public const string UnnamedAction = "unnamed";

    private static readonly InstructionKind[] ActingKinds =
    [
        ForwardBasic,
        ForwardPositiveTest,
        ForwardNegativeTest,
        BackwardBasic,
        BackwardPositiveTest,
        BackwardNegativeTest,
    ];

    public static IEnumerable<Instruction> Acting(string action) =>
        ActingKinds.Select(kind => Instruction.Acting(kind, action));

    public static Instruction[] Over(IEnumerable<string> actions, int maxJump)
    {
        List<Instruction> alphabet = [Instruction.Terminate, Instruction.Abort, .. actions.SelectMany(Acting)];
        for (int k = 1; k <= maxJump; k++)
            alphabet.AddRange(Instruction.Jump(k), Instruction.Jump(-k));
        return [.. alphabet];
    }

    public static bool IsBackward(Instruction u) =>
        u.Kind is BackwardBasic or BackwardPositiveTest or BackwardNegativeTest or BackwardJump;

    /// <summary>All code up to a length, shortest first.</summary>
    public static IEnumerable<Code> Words(Instruction[] alphabet, int maxLength) =>
        Enumerable.Range(1, maxLength).SelectMany(length => Exactly(alphabet, length)).Select(word => new Code(word));

    private static IEnumerable<Instruction[]> Exactly(Instruction[] alphabet, int length)
    {
        if (length == 0)
            return [Array.Empty<Instruction>()];
        return Exactly(alphabet, length - 1).SelectMany(_ => alphabet, (start, u) => start.Append(u).ToArray());
    }
}
