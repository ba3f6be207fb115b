using Inseq.Core;

namespace Inseq.Smt;

/// <summary>The block that a layout gives to one sort of state: S, D, or an action.</summary>
internal sealed class StateBlock(string state, IReadOnlyList<Template> image)
{
    /// <summary>The layout's t: how many blocks away the state for the reply true lies.</summary>
    public static IntTerm OnTrue { get; } = IntTerm.Symbol("t");

    /// <summary>The layout's f: the same for the reply false.</summary>
    public static IntTerm OnFalse { get; } = IntTerm.Symbol("f");

    public Block Block { get; } = new(image, mirrored: false, [OnTrue, OnFalse]);

    public Obligation DoesWhatTheStateDoes(BoolTerm goal) => Named("does what the state does", goal);

    public Obligation StaysAmong(params IntTerm[] successors) => Named("stays in range", Block.StaysAmong(successors));

    private Obligation Named(string what, BoolTerm goal)
    {
        Assumptions context = Block.DefineIn(Assumptions.None.Declare(OnTrue).Declare(OnFalse));
        return new Obligation($"the block of {state} {what}", context, goal);
    }
}
