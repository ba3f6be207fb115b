using Inseq.Core;

namespace Inseq.Claims;

/// <summary>What one variable stands for.</summary>
internal abstract class Slot
{
    /// <summary>Whether it has no one value, because it depends on a variable that stands for all of them.</summary>
    public abstract bool IsOpen { get; }

    public abstract Value Read(Evaluator evaluator);
}

internal sealed class KnownSlot(Value value) : Slot
{
    public Value Value => value;

    public override bool IsOpen => false;

    public override Value Read(Evaluator evaluator) => value;
}

/// <summary>
/// An argument of a user's function. It is evaluated when it is first needed, so that a call means just what it would
/// if the body were written in its place.
/// </summary>
internal sealed class DelayedSlot(BoundExpression argument, Frame caller) : Slot
{
    private Value? value;
    private bool? isOpen;

    public BoundExpression Argument => argument;

    public Frame Caller => caller;

    public bool HasValue => value is not null;

    public override bool IsOpen => isOpen ??= !caller.Closes(argument);

    public override Value Read(Evaluator evaluator) => value ??= evaluator.Evaluate(argument, caller);
}

/// <summary>A variable that stands for every member of its domain at once, as in an argument for all sizes.</summary>
internal sealed class OpenSlot(Variable variable) : Slot
{
    public Variable Variable => variable;

    public override bool IsOpen => true;

    public override Value Read(Evaluator evaluator) =>
        throw new InternalErrorException($"{variable.Name} stands for all values, and was evaluated");
}
