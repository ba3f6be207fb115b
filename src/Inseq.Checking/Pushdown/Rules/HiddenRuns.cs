namespace Inseq.Checking;

/// <summary>Finds how the hidden moves from a head end, without making them one by one.</summary>
/// <remarks>
/// <para>
/// They reach a visible head, or pop the head's symbol before that, or do neither. The ending of a head follows from
/// that of the next head, and after a push that is popped again, from that of the head which the pop uncovers.
/// </para>
/// <para>
/// Invariant: each open head waits for the one opened after it, which its moves reach without popping its symbol. So a
/// head that waits for an open one repeats itself forever, and an open head may be on record as never ending.
/// </para>
/// <para>Cost: constant for each head, even if the moves are exponentially many.</para>
/// </remarks>
/// <param name="isVisible">Tells the heads at which hidden moves stop.</param>
/// <param name="moveOf">The one move of any other head.</param>
/// <param name="pulse">Stops the work.</param>
internal sealed class HiddenRuns(Predicate<Head> isVisible, Func<Head, StackMove> moveOf, Pulse pulse)
{
    private readonly Dictionary<Head, HiddenRun> known = [];
    private readonly Stack<(Head Head, StackMove Move)> open = [];

    public HiddenRun From(Head head)
    {
        if (KnownOrOpened(head) is { } run)
            return run;
        while (open.TryPeek(out (Head Head, StackMove Move) last))
        {
            pulse.Beat();
            if (After(last.Move) is not { } rest)
                continue;
            known[last.Head] = rest with { Requests = rest.Requests + last.Move.Requests };
            open.Pop();
        }
        return known[head];
    }

    /// <summary>Null if another head had to be opened.</summary>
    private HiddenRun? After(StackMove move)
    {
        if (move.Effect == StackEffect.Pop)
            return new HiddenRun(HiddenEnding.Pops, move.Control);
        if (KnownOrOpened(move.Target) is not { } next)
            return null;
        if (move.Effect == StackEffect.Keep || next.Ending != HiddenEnding.Pops)
            return next;
        if (KnownOrOpened(new Head(next.Exit, move.Below)) is not { } uncovered)
            return null;
        return uncovered with { Requests = next.Requests + uncovered.Requests };
    }

    private HiddenRun? KnownOrOpened(Head head)
    {
        if (isVisible(head))
            return new HiddenRun(HiddenEnding.Visible);
        if (known.TryGetValue(head, out HiddenRun run))
            return run;
        known[head] = new HiddenRun(HiddenEnding.Never);
        open.Push((head, moveOf(head)));
        return null;
    }
}

/// <summary>What the hidden moves from a head come to first.</summary>
internal enum HiddenEnding
{
    Visible,
    Pops,
    Never,
}

/// <summary>The hidden moves from a head.</summary>
/// <param name="Ending">What they come to.</param>
/// <param name="Exit">The control state after the pop, if they end in one.</param>
/// <param name="Requests">Roughly how many requests it takes to see the ending.</param>
internal readonly record struct HiddenRun(HiddenEnding Ending, int Exit = 0, float Requests = 0);
