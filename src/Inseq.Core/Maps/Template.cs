namespace Inseq.Core;

/// <summary>An instruction on the right of a clause. Without an action of its own it takes the one that the clause matched.</summary>
internal readonly record struct Template(InstructionKind Kind, string? Action = null, Linear Counter = default)
{
    /// <summary>Whether it depends on what the clause matched.</summary>
    public bool IsOpen => Kind.Acts ? Action is null : !Counter.IsConstant;

    /// <summary>The clause that leaves every instruction of the kind as it is.</summary>
    public static Template Any(InstructionKind kind) => new(kind, null, kind.IsJump ? new Linear(0, 1) : default);

    public static Template Of(Instruction u) => new(u.Kind, u.Acts ? u.Action : null, new Linear(u.Counter));

    /// <summary>A negative counter turns a jump round.</summary>
    public Instruction Fill(string action, long first, long second = 0) =>
        Kind.Acts ? Instruction.Acting(Kind, Action ?? action)
        : Kind.IsJump ? Instruction.Jump(Kind.Offset(true) * Counter.At(first, second))
        : Kind == InstructionKind.Terminate ? Instruction.Terminate
        : Instruction.Abort;

    public string Show(string first = "k", string second = "") =>
        Kind.Prefix
        + (
            Kind.IsJump
                ? Counter.Show(first, second)
                : Action switch
                {
                    null => Kind.Acts ? "a" : "",
                    "a" => ActionName.Quote(Action),
                    _ => ActionName.Spell(Action),
                }
        );
}
