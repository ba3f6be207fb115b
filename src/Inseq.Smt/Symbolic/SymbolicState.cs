namespace Inseq.Smt;

/// <summary>What a state of a <see cref="SymbolicThread"/> does.</summary>
internal enum Deed
{
    Deadlocks,
    Terminates,
    Acts,
    Jumps,
}

/// <summary>
/// A state as four terms. A jump has one successor for both replies, and an end has none that counts.
/// </summary>
internal sealed record SymbolicState(IntTerm Deed, IntTerm Action, IntTerm OnTrue, IntTerm OnFalse)
{
    public static SymbolicState Acting(IntTerm onTrue, IntTerm action, IntTerm onFalse) =>
        new((int)Smt.Deed.Acts, action, onTrue, onFalse);

    public static SymbolicState Ending(Deed end, IntTerm self) => new((int)end, 0, self, self);

    public static SymbolicState If(BoolTerm condition, SymbolicState then, SymbolicState otherwise) =>
        new(
            IntTerm.If(condition, then.Deed, otherwise.Deed),
            IntTerm.If(condition, then.Action, otherwise.Action),
            IntTerm.If(condition, then.OnTrue, otherwise.OnTrue),
            IntTerm.If(condition, then.OnFalse, otherwise.OnFalse)
        );

    public BoolTerm Does(Deed deed) => Deed.EqualTo((int)deed);

    public IntTerm Next(bool reply) => reply ? OnTrue : OnFalse;

    /// <summary>Both are D, both are S, both jump, or both do one action.</summary>
    public BoolTerm StartsLike(SymbolicState other) =>
        Deed.EqualTo(other.Deed).And(Does(Smt.Deed.Acts).Implies(Action.EqualTo(other.Action)));
}
