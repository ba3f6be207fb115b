using System.Collections.Immutable;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Finds a run with the fewest steps from a configuration to a head. Hidden moves are free.</summary>
/// <remarks>
/// <para>
/// This is Dijkstra's algorithm with summaries. A frame holds the runs from one pushed head until its symbol is popped,
/// and all pushes of that head share it. Each symbol of the first stack has a frame too. A push and a pop of its frame
/// combine into a longer run in the frame of the push.
/// </para>
/// <para>
/// Invariant: runs leave the queue in the order of their length plus the distance to their frame, so the first run to
/// each place in a frame is a shortest one.
/// </para>
/// <para>Cost: polynomial in the heads that are no further away than the goal, plus the steps of the result.</para>
/// </remarks>
internal sealed class ShortestLeg
{
    private readonly PushdownRules rules;
    private readonly Pulse pulse;
    private readonly Dictionary<Head, Frame> frames = [];
    private readonly Dictionary<Place, Stretch> best = [];

    /// <summary>Among equal distances, the earlier offer comes first.</summary>
    private readonly PriorityQueue<Stretch, (int Distance, long Offer)> queue = new();

    private long offers;

    private ShortestLeg(PushdownRules rules, Meter meter)
    {
        this.rules = rules;
        pulse = new Pulse(meter);
    }

    /// <summary>The caller knows that there is such a run.</summary>
    /// <exception cref="UndecidedException">It has too many steps.</exception>
    public static StackLeg Find(PushdownRules rules, StackConfiguration start, Predicate<Head> isGoal, Meter meter)
    {
        var search = new ShortestLeg(rules, meter);
        search.Offer(new Stretch(Place.At(new Frame(caller: null, start.Below), start.Head)));
        return LegTo(search.Nearest(isGoal));
    }

    private Stretch Nearest(Predicate<Head> isGoal)
    {
        while (true)
        {
            InternalErrorException.Unless(queue.Count > 0, "no run bears out a verdict about a stack");
            Stretch run = queue.Dequeue();
            if (best[run.End] != run)
                continue;
            StackRun.RequireShowable(run.Distance);

            if (run.End.Effect == StackEffect.Push)
                Enter(run);
            else if (run.End.Effect == StackEffect.Pop)
                Leave(run);
            else if (isGoal(run.End.Head))
                return run;
            else
                Extend(run);
        }
    }

    private void Extend(Stretch run)
    {
        foreach (StackMove move in rules.Moves(run.End.Head))
        {
            var end = new Place(run.End.Frame, move.Effect, move.Target, move.Below);
            int length = run.Length + (move.Step is null ? 0 : 1);
            Offer(new Stretch(end, length, run.Requests + move.Requests) { Before = run, Step = move.Step });
        }
    }

    private void Enter(Stretch push)
    {
        if (!frames.TryGetValue(push.End.Head, out Frame? frame))
        {
            frame = new Frame(push, push.End.Frame.Below.Push(push.End.Below));
            frames[push.End.Head] = frame;
            Offer(new Stretch(Place.At(frame, push.End.Head)));
        }
        frame.Pushes.Add(push);
        foreach (Stretch pop in frame.Pops)
            Return(push, pop);
    }

    private void Leave(Stretch pop)
    {
        Frame frame = pop.End.Frame;
        frame.Pops.Add(pop);
        foreach (Stretch push in frame.Pushes)
            Return(push, pop);

        if (frame.Caller is null && !frame.Below.IsEmpty)
        {
            frame.Lower ??= new Frame(caller: null, frame.Below.Pop());
            var uncovered = new Head(pop.End.Head.Control, frame.Below.Peek());
            Offer(new Stretch(Place.At(frame.Lower, uncovered), pop.Length, pop.Requests) { Before = pop });
        }
    }

    private void Return(Stretch push, Stretch pop)
    {
        Place end = Place.At(push.End.Frame, new Head(pop.End.Head.Control, push.End.Below));
        Offer(new Stretch(end, push.Length + pop.Length, push.Requests + pop.Requests) { Before = push, Inner = pop });
    }

    private void Offer(Stretch run)
    {
        pulse.Beat();
        if (best.TryGetValue(run.End, out Stretch? known) && known.Length <= run.Length)
            return;
        best[run.End] = run;
        queue.Enqueue(run, (run.Distance, offers++));
    }

    private static StackLeg LegTo(Stretch goal)
    {
        List<SystemStep> steps = [];
        float requests = 0;
        for (Stretch? run = goal; run is not null; run = run.End.Frame.Caller)
        {
            steps.AddRange(StepsBackwards(run));
            requests += run.Requests;
        }
        steps.Reverse();
        return new StackLeg(steps, requests, new StackConfiguration(goal.End.Head, goal.End.Frame.Below));
    }

    private static IEnumerable<SystemStep> StepsBackwards(Stretch whole)
    {
        var parts = new Stack<Stretch?>([whole]);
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

    /// <summary>
    /// Where a run in a frame ends: at a head, or just after a push or a pop that is still to be matched.
    /// </summary>
    private readonly record struct Place(Frame Frame, StackEffect Effect, Head Head, int Below)
    {
        public static Place At(Frame frame, Head head) => new(frame, StackEffect.Keep, head, Below: 0);
    }

    /// <summary>A run from the start of a frame. It is the run before it, and then a move or an inner run.</summary>
    private sealed class Stretch(Place end, int length = 0, float requests = 0)
    {
        public Place End => end;
        public int Length => length;
        public float Requests => requests;
        public int Distance => end.Frame.Distance + length;
        public Stretch? Before { get; init; }
        public SystemStep? Step { get; init; }
        public Stretch? Inner { get; init; }
    }

    /// <param name="caller">The nearest push that leads here. A symbol of the first stack has none.</param>
    /// <param name="below">The symbols under this frame's, when it is reached in that way.</param>
    private sealed class Frame(Stretch? caller, ImmutableStack<int> below)
    {
        public Stretch? Caller { get; } = caller;
        public ImmutableStack<int> Below => below;
        public int Distance { get; } = caller?.Distance ?? 0;
        public List<Stretch> Pushes { get; } = [];
        public List<Stretch> Pops { get; } = [];

        /// <summary>
        /// For a symbol of the first stack, the frame of the next. Lengths there count from the very start.
        /// </summary>
        public Frame? Lower { get; set; }
    }
}
