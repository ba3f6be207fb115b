using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>A run from the start of a frame. It is the run before it, and then a move or an inner run.</summary>
internal sealed class Stretch(StretchEnd end, int length = 0, float requests = 0)
{
    public StretchEnd End => end;

    /// <summary>The number of its steps.</summary>
    public int Length => length;

    public float Requests => requests;

    /// <summary>The number of steps from the start of the search.</summary>
    public int Distance => end.Frame.Distance + length;

    public Stretch? Before { get; init; }

    public SystemStep? Step { get; init; }

    public Stretch? Inner { get; init; }

    /// <summary>The whole run from the start of the search.</summary>
    public StackLeg Leg()
    {
        List<SystemStep> steps = [];
        float allRequests = 0;
        for (Stretch? run = this; run is not null; run = run.End.Frame.Caller)
        {
            steps.AddRange(run.StepsBackwards());
            allRequests += run.Requests;
        }
        steps.Reverse();
        return new StackLeg(steps, allRequests, new StackConfiguration(end.Head, end.Frame.Below));
    }

    private IEnumerable<SystemStep> StepsBackwards()
    {
        var parts = new Stack<Stretch?>([this]);
        while (parts.TryPop(out Stretch? part))
        {
            if (part is null || part.Length == 0)
                continue;
            if (part.Step is { } step)
                yield return step;
            parts.Push(part.Before);
            parts.Push(part.Inner);
        }
    }
}

/// <summary>
/// Where a run in a frame ends: at a head, or just after a push or a pop that is still to be matched.
/// </summary>
internal readonly record struct StretchEnd(LegFrame Frame, StackEffect Effect, Head Head, int Below)
{
    public static StretchEnd At(LegFrame frame, Head head) => new(frame, StackEffect.Keep, head, Below: 0);
}

/// <summary>
/// Holds runs that end at one height of the stack. A frame with a caller is a summary: its runs start at one pushed
/// head, whatever lies below. In any other frame the runs start with the search, and end on just the given symbols.
/// </summary>
/// <param name="caller">The nearest push of the summary's head.</param>
/// <param name="below">The symbols under the top, for a summary those after its caller.</param>
internal sealed class LegFrame(Stretch? caller, ImmutableStack<int> below)
{
    private Dictionary<int, LegFrame>? higher;
    private LegFrame? lower;

    public Stretch? Caller { get; } = caller;

    public ImmutableStack<int> Below => below;

    public int Distance { get; } = caller?.Distance ?? 0;

    /// <summary>The runs that push the summary's head.</summary>
    public List<Stretch> Pushes => field ??= [];

    /// <summary>The summary's runs that end by popping its symbol.</summary>
    public List<Stretch> Pops => field ??= [];

    /// <summary>The frame with one more symbol under the top.</summary>
    public LegFrame Higher(int symbol)
    {
        higher ??= [];
        if (!higher.TryGetValue(symbol, out LegFrame? frame))
        {
            frame = new LegFrame(caller: null, below.Push(symbol)) { lower = this };
            higher[symbol] = frame;
        }
        return frame;
    }

    /// <summary>The frame with one symbol less under the top.</summary>
    public LegFrame Lower() =>
        lower ??= new LegFrame(caller: null, below.Pop()) { higher = new() { [below.Peek()] = this } };
}
