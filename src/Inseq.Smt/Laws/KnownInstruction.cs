using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>An instruction of some <see cref="Surroundings"/>. The distance of a jump may be a term.</summary>
[Experimental(Plumbing.Id)]
public sealed class KnownInstruction
{
    private KnownInstruction(IntTerm distance, bool isObservable)
    {
        Distance = distance;
        IsObservable = isObservable;
    }

    /// <summary>How far control goes on unobserved. It is 0 for everything but a jump.</summary>
    internal IntTerm Distance { get; }

    /// <summary>Whether it acts or terminates. If not, control that stays here is in deadlock.</summary>
    internal bool IsObservable { get; }

    /// <summary>An instruction that is known in full.</summary>
    public static KnownInstruction Of(Instruction instruction)
    {
        if (instruction.IsJump || instruction == Instruction.Abort)
            return Jump(IntTerm.Of(instruction.Offset(true)));
        return new KnownInstruction(IntTerm.Of(0), isObservable: true);
    }

    /// <summary>A jump: forward if the distance is positive, backward if it is negative, and # if it is 0.</summary>
    public static KnownInstruction Jump(IntTerm distance) => new(distance, isObservable: false);
}
