namespace Inseq.Core;

/// <summary>
/// Decides whether one piece of code can replace another in any code, keeping the thread from every position.
/// </summary>
/// <remarks>
/// <para>
/// That is so exactly if the two have one length, and from each position the same <em>open thread</em>: the thread in
/// which each position outside the code is an end of its own. docs/congruence.md has the proof. For example, <c>#</c>
/// and <c>/#1</c> both have the thread D, but the open thread of the second is the exit at position 2.
/// </para>
/// <para>Cost: nearly linear, since one comparison serves all positions.</para>
/// </remarks>
public static class Congruence
{
    /// <summary>The actions of an open thread get this prefix, so that none can be taken for an exit.</summary>
    private const string ActionMark = "does ";

    /// <summary>A context in which the two give different threads from the left. Null if they are congruent.</summary>
    public static CodeContext? SeparatingContext(Code x, Code y, CancellationToken cancellation = default)
    {
        CodeContext? context = x.Length == y.Length ? ForOneLength(x, y, cancellation) : ForTwoLengths(x, y);
        if (context is not null && context.CanBeBuilt)
        {
            RegularThread withX = PlainSemantics.Thread(context.Around(x));
            RegularThread withY = PlainSemantics.Thread(context.Around(y));
            InternalErrorException.Unless(
                Separation.ShortestRun(withX, withY) is not null,
                "a context fails its replay"
            );
        }
        return context;
    }

    /// <summary>A jump over the longer piece lands on <c>!</c>, and over the shorter leaves the code.</summary>
    private static CodeContext ForTwoLengths(Code x, Code y)
    {
        int longer = Math.Max(x.Length, y.Length);
        return new CodeContext(entry: longer + 1, before: 0, after: 1, terminating: longer + 1, longer);
    }

    private static CodeContext? ForOneLength(Code x, Code y, CancellationToken cancellation)
    {
        RegularThread openX = OpenThreads(x, cancellation);
        RegularThread openY = OpenThreads(y, cancellation);
        if (Separation.ShortestRun(openX, openY) is not { } replies)
            return null;

        int entry = 1 + Array.IndexOf(replies, true);
        int endInX = Run.Of(openX, replies).End;
        int endInY = Run.Of(openY, replies).End;
        int[] exits = [.. ExitAt(openX, endInX), .. ExitAt(openY, endInY)];

        // An exit leads to D, unless the other side does so too. Then it leads to S.
        int? terminating = null;
        if (exits.Length == 2 || (exits.Length == 1 && (openX.IsDeadlock(endInX) || openY.IsDeadlock(endInY))))
            terminating = exits.MinBy(exit => exit < 1 ? 1 - exit : exit - x.Length);

        int before = Math.Max(0, 1 - (terminating ?? 1));
        int after = Math.Max(0, (terminating ?? 0) - x.Length);

        // The jump to the entry stands in front, where it must not be in the place of an exit.
        if (entry + before > 1 && exits.Contains(-before))
            before++;
        return new CodeContext(entry, before, after, terminating, x.Length);
    }

    /// <summary>
    /// The open threads of all positions, as one thread. Its false replies lead from one position to the next, and a
    /// true reply enters the code there.
    /// </summary>
    private static RegularThread OpenThreads(Code code, CancellationToken cancellation)
    {
        return Unfolding.From(new Place(Position: 1, HasEntered: false), MoveOf, cancellation);

        Move<Place> MoveOf(Place at)
        {
            if (!at.HasEntered)
            {
                var next = new Place(Math.Min(at.Position + 1, code.Length), HasEntered: false);
                return Move<Place>.Act(at with { HasEntered = true }, "enter", next);
            }

            if (!code.Has(at.Position))
                return Move<Place>.Act(at, $"{at.Position}", at);

            Move<Place> move = PlainSemantics.Step(code, at.Position).Select(j => new Place(j, HasEntered: true));
            if (move.Action is not { } action)
                return move;
            return Move<Place>.Act(move.OnTrue, ActionMark + action, move.OnFalse);
        }
    }

    private static int[] ExitAt(RegularThread open, int state) =>
        int.TryParse(open.Action(state), out int position) ? [position] : [];

    private readonly record struct Place(int Position, bool HasEntered);
}
