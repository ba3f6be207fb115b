using Inseq.Core;

namespace Inseq.Checking;

/// <summary>How a <see cref="LegSearch"/> deals with the stack.</summary>
internal enum LegMethod
{
    /// <summary>
    /// All pushes of a head share its runs. This is polynomial, but quadratic at least among interleavings.
    /// </summary>
    Summaries,

    /// <summary>Each configuration is searched on its own. There can be exponentially many.</summary>
    WholeStacks,

    /// <summary>Only the first configuration with each head goes on. That can miss the shortest run, or all.</summary>
    OneStackForEachHead,
}

/// <summary>Searches for a run with the fewest steps from a configuration to a head. Hidden moves are free.</summary>
/// <remarks>
/// <para>
/// This is Dijkstra's algorithm on the runs in frames; see <see cref="LegFrame"/>. With summaries, a push and a pop of
/// the pushed head's frame combine into a longer run in the frame of the push.
/// </para>
/// <para>
/// Invariant: runs leave the queue in the order of their distance from the start, so the first run to each end is a
/// shortest one. Cost: it depends on the method, and on the heads that are no further away than the goal.
/// </para>
/// </remarks>
internal sealed class LegSearch
{
    private readonly PushdownRules rules;
    private readonly LegMethod method;
    private readonly Pulse pulse;
    private readonly LegFrame first;
    private readonly Dictionary<Head, LegFrame> summaries = [];
    private readonly Dictionary<StretchEnd, Stretch> best = [];

    /// <summary>Among equal distances, the earlier offer comes first.</summary>
    private readonly PriorityQueue<Stretch, (int Distance, long Offer)> queue = new();

    private long offers;

    public LegSearch(PushdownRules rules, StackConfiguration start, LegMethod method, Meter meter)
    {
        this.rules = rules;
        this.method = method;
        pulse = new Pulse(meter);
        first = new LegFrame(caller: null, start.Below);
        Offer(new Stretch(StretchEnd.At(first, start.Head)));
    }

    /// <summary>Goes on with the search. Null if it has not found the goal within so many offers in all.</summary>
    /// <exception cref="UndecidedException">Every run to the goal has too many steps.</exception>
    public StackLeg? Find(Predicate<Head> isGoal, long mostOffers)
    {
        while (offers < mostOffers && queue.TryDequeue(out Stretch? run, out _))
        {
            if (best[KeyOf(run)] != run)
                continue;
            if (method != LegMethod.OneStackForEachHead)
                StackRun.RequireShowable(run.Distance);

            if (run.End.Effect == StackEffect.Push)
                Enter(run);
            else if (run.End.Effect == StackEffect.Pop)
                Leave(run);
            else if (isGoal(run.End.Head))
                return run.Leg();
            else
                Extend(run);
        }

        bool hasMissed = queue.Count == 0 && method != LegMethod.OneStackForEachHead;
        InternalErrorException.Unless(!hasMissed, "no run bears out a verdict about a stack");
        return null;
    }

    private void Extend(Stretch run)
    {
        foreach (StackMove move in rules.Moves(run.End.Head))
        {
            if (EndAfter(move, run.End.Frame) is not { } end)
                continue;
            int length = run.Length + (move.Step is null ? 0 : 1);
            Offer(new Stretch(end, length, run.Requests + move.Requests) { Before = run, Step = move.Step });
        }
    }

    /// <summary>Null for a pop of the lowest symbol, which a search for a loop must not make.</summary>
    private StretchEnd? EndAfter(StackMove move, LegFrame frame)
    {
        if (move.Effect == StackEffect.Push && method != LegMethod.Summaries)
            return StretchEnd.At(frame.Higher(move.Below), move.Target);
        if (move.Effect != StackEffect.Pop || frame.Caller is not null)
            return new StretchEnd(frame, move.Effect, move.Target, move.Below);
        if (frame.Below.IsEmpty)
            return null;
        return StretchEnd.At(frame.Lower(), new Head(move.Control, frame.Below.Peek()));
    }

    private void Enter(Stretch push)
    {
        if (!summaries.TryGetValue(push.End.Head, out LegFrame? frame))
        {
            frame = new LegFrame(push, push.End.Frame.Below.Push(push.End.Below));
            summaries[push.End.Head] = frame;
            Offer(new Stretch(StretchEnd.At(frame, push.End.Head)));
        }
        frame.Pushes.Add(push);
        foreach (Stretch pop in frame.Pops)
            Return(push, pop);
    }

    private void Leave(Stretch pop)
    {
        pop.End.Frame.Pops.Add(pop);
        foreach (Stretch push in pop.End.Frame.Pushes)
            Return(push, pop);
    }

    private void Return(Stretch push, Stretch pop)
    {
        StretchEnd end = StretchEnd.At(push.End.Frame, new Head(pop.End.Head.Control, push.End.Below));
        Offer(new Stretch(end, push.Length + pop.Length, push.Requests + pop.Requests) { Before = push, Inner = pop });
    }

    private void Offer(Stretch run)
    {
        pulse.Beat();
        offers++;
        if (best.TryGetValue(KeyOf(run), out Stretch? known) && known.Length <= run.Length)
            return;
        best[KeyOf(run)] = run;
        queue.Enqueue(run, (run.Distance, offers));
    }

    private StretchEnd KeyOf(Stretch run)
    {
        if (method == LegMethod.OneStackForEachHead)
            return run.End with { Frame = first };
        return run.End;
    }
}
