using Inseq.Core;

namespace Inseq.Claims;

/// <summary>What the variables stand for at one point of an evaluation. A frame never changes.</summary>
internal sealed class Frame
{
    private readonly Variable? variable;
    private readonly Slot? slot;
    private readonly Frame? outer;

    private Frame(Variable? variable, Slot? slot, Frame? outer)
    {
        this.variable = variable;
        this.slot = slot;
        this.outer = outer;
    }

    public static Frame Empty { get; } = new(null, null, null);

    /// <summary>Whether reading a variable evaluates nothing, so that several cores may do it.</summary>
    public bool IsEvaluated => slot is not DelayedSlot { HasValue: false } && (outer?.IsEvaluated ?? true);

    public Slot this[Variable wanted] =>
        Find(wanted) ?? throw new InternalErrorException($"{wanted.Name} has no value");

    public Frame With(Variable inner, Slot content) => new(inner, content, this);

    public Frame With(Variable inner, Value value) => With(inner, new KnownSlot(value));

    /// <summary>The frame of the body of a call that is made from this one.</summary>
    public Frame ForBodyOf(BoundUserCall call)
    {
        Frame body = Empty;
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            Slot argument = call.Arguments[i] switch
            {
                BoundVariable use => this[use.Variable],
                BoundExpression other => new DelayedSlot(other, this),
            };
            body = body.With(call.Function.Parameters[i], argument);
        }

        return body;
    }

    /// <summary>Whether the expression can be evaluated here: it depends on no <see cref="OpenSlot"/>.</summary>
    public bool Closes(BoundExpression expression) => expression.Variables().All(used => Find(used)?.IsOpen != true);

    /// <summary>Null for a variable that is bound further in.</summary>
    public Slot? Find(Variable wanted)
    {
        for (Frame? frame = this; frame is not null; frame = frame.outer)
        {
            if (frame.variable == wanted)
                return frame.slot;
        }

        return null;
    }
}
