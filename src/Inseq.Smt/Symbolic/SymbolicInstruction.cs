using Inseq.Core;

namespace Inseq.Smt;

/// <summary>An instruction as terms. Its action counts only if it acts, and its counter only if it jumps.</summary>
/// <param name="Kind">The value of an <see cref="InstructionKind"/>.</param>
/// <param name="Action">The number of its action.</param>
/// <param name="Counter">Its counter.</param>
internal sealed record SymbolicInstruction(IntTerm Kind, IntTerm Action, IntTerm Counter)
{
    /// <summary>
    /// How far control moves on each reply, perhaps on over jumps that are known to stand there; see
    /// <see cref="Cell"/>. Without it, that is the <see cref="Offset"/>.
    /// </summary>
    public (IntTerm OnTrue, IntTerm OnFalse)? Shortcut { get; init; }

    public BoolTerm Acts => Is(kind => kind.Acts);

    public BoolTerm IsJump => Is(kind => kind.IsJump);

    /// <summary>A jump: forward if the distance is positive, backward if it is negative, and # if it is 0.</summary>
    public static SymbolicInstruction Jump(IntTerm distance)
    {
        IntTerm notForward = IntTerm.If(
            distance.Below(0),
            (int)InstructionKind.BackwardJump,
            (int)InstructionKind.Abort
        );
        IntTerm kind = IntTerm.If(distance.AtLeast(1), (int)InstructionKind.ForwardJump, notForward);
        return new SymbolicInstruction(kind, 0, IntTerm.Max(distance, -distance)) { Shortcut = (distance, distance) };
    }

    public static SymbolicInstruction If(BoolTerm condition, SymbolicInstruction then, SymbolicInstruction otherwise)
    {
        IntTerm Either(Func<SymbolicInstruction, IntTerm> part) => IntTerm.If(condition, part(then), part(otherwise));
        return new SymbolicInstruction(
            Either(each => each.Kind),
            Either(each => each.Action),
            Either(each => each.Counter)
        )
        {
            Shortcut = (Either(each => each.Onward(true)), Either(each => each.Onward(false))),
        };
    }

    /// <summary>The one at an index, from 0. The last stands for all other indices too.</summary>
    public static SymbolicInstruction Among(IReadOnlyList<SymbolicInstruction> instructions, IntTerm index)
    {
        SymbolicInstruction chosen = instructions[^1];
        for (int i = instructions.Count - 2; i >= 0; i--)
            chosen = If(index.EqualTo(i), instructions[i], chosen);
        return chosen;
    }

    public BoolTerm Is(Func<InstructionKind, bool> isWanted) =>
        BoolTerm.Any(InstructionKinds.All.Where(isWanted).Select(kind => Kind.EqualTo((int)kind)));

    /// <summary>How far control moves on the reply, as in Table 1.</summary>
    public IntTerm Offset(bool reply)
    {
        IntTerm OffsetOf(InstructionKind kind) => kind.IsJump ? kind.Offset(reply) * Counter : kind.Offset(reply);
        return IntTerm.Cases(Kind, [.. InstructionKinds.All.Select(kind => ((IntTerm)(int)kind, OffsetOf(kind)))], 0);
    }

    /// <summary>The distance to a position that has the thread which follows the reply.</summary>
    public IntTerm Onward(bool reply)
    {
        if (Shortcut is not { } shortcut)
            return Offset(reply);
        return reply ? shortcut.OnTrue : shortcut.OnFalse;
    }

    public BoolTerm StaysWithin(IntTerm length, IntTerm position) =>
        (position + Offset(true)).Between(1, length).And((position + Offset(false)).Between(1, length));

    public BoolTerm SameAs(SymbolicInstruction other) =>
        BoolTerm.All(
            Kind.EqualTo(other.Kind),
            Acts.Implies(Action.EqualTo(other.Action)),
            IsJump.Implies(Counter.EqualTo(other.Counter))
        );
}
