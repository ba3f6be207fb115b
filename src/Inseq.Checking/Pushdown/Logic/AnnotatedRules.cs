using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// The same pushdown system, with enough written on each symbol to tell from the head whether a goal is reachable.
/// </summary>
/// <remarks>
/// <para>
/// A configuration reaches the goal if its head does so without popping its symbol, or has an exit from which the rest
/// of the stack reaches it. So all that matters about the rest is a set of control states, the note. A push works out
/// the new symbol's note from the symbol below and that one's note.
/// </para>
/// <para>
/// Invariant: of the control states in which a symbol can be popped, its note has just those from which the stack below
/// it reaches the goal.
/// </para>
/// <para>Cost: there can be exponentially many notes, and only those that occur are made.</para>
/// </remarks>
internal sealed class AnnotatedRules : PushdownRules
{
    private const int MostSymbols = 100_000;

    private readonly HeadGraph whole;
    private readonly HeadGraph allowed;
    private readonly bool[] reaches;
    private readonly Pulse pulse;

    /// <summary>For each plain symbol, the control states in which a pop uncovers it.</summary>
    private readonly Dictionary<int, ControlSet> uncovering = [];

    private readonly List<Symbol> symbols = [];
    private readonly Dictionary<Symbol, int> numbers = [];
    private readonly Dictionary<int, ControlSet> notesAbove = [];

    /// <param name="whole">The complete graph of the system.</param>
    /// <param name="allowed">The complete graph, on the same heads, of the moves that may lead to the goal.</param>
    /// <param name="isGoal">Tells the heads of the goal.</param>
    public AnnotatedRules(HeadGraph whole, HeadGraph allowed, Predicate<Head> isGoal)
    {
        this.whole = whole;
        this.allowed = allowed;
        reaches = allowed.Reaching(isGoal);
        pulse = new Pulse(whole.Meter);
        foreach (HeadEdge edge in whole.Classes.Edges)
        {
            if (edge.Below is { } below)
                uncovering[below] = Uncovering(below).Union(whole.Classes.ExitsOf(edge.Target));
        }

        Head start = whole.Rules.Start;
        Start = start with { Top = NumberOf(start.Top, ControlSet.Empty) };
    }

    public override Head Start { get; }

    public override int MarkCount => whole.Rules.MarkCount;

    /// <summary>The head without this system's note.</summary>
    public Head Plain(Head head) => head with { Top = symbols[head.Top].Plain };

    /// <summary>Whether the reachable configurations with this head reach the goal.</summary>
    public bool Reaches(Head head) => Reaches(Plain(head), symbols[head.Top].Note);

    /// <summary>The same after one of the head's moves.</summary>
    public bool ReachesAfter(Head head, StackMove move)
    {
        if (move.Effect == StackEffect.Pop)
            return symbols[head.Top].Note.Contains(move.Control);
        return Reaches(move.Target);
    }

    public override bool IsVisible(Head head) => whole.Rules.IsVisible(Plain(head));

    /// <exception cref="UndecidedException">There are too many notes.</exception>
    public override StackMove[] Moves(Head head)
    {
        ControlSet note = symbols[head.Top].Note;
        return [.. whole.MovesOf(whole.NumberOf(Plain(head))).Select(move => Annotated(move, note))];
    }

    public override bool HasMark(Head head, StackMove move, int mark) => whole.Rules.HasMark(Plain(head), move, mark);

    private ControlSet Uncovering(int plain) => uncovering.GetValueOrDefault(plain, ControlSet.Empty);

    private bool Reaches(Head plain, ControlSet note)
    {
        pulse.Beat();
        int head = allowed.NumberOf(plain);
        return reaches[head] || allowed.Classes.ExitsOf(head).Overlaps(note);
    }

    private StackMove Annotated(StackMove move, ControlSet note)
    {
        if (move.Effect == StackEffect.Pop)
            return move;
        if (move.Effect == StackEffect.Keep)
            return move with { Top = NumberOf(move.Top, note) };

        int below = NumberOf(move.Below, note);
        return move with { Top = NumberOf(move.Top, NoteAbove(below)), Below = below };
    }

    private ControlSet NoteAbove(int number)
    {
        if (notesAbove.TryGetValue(number, out ControlSet? known))
            return known;
        Symbol below = symbols[number];
        bool ReachesFrom(int control) => Reaches(new Head(control, below.Plain), below.Note);
        notesAbove[number] = ControlSet.Of(Uncovering(below.Plain).Members.Where(ReachesFrom));
        return notesAbove[number];
    }

    private int NumberOf(int plain, ControlSet note)
    {
        var symbol = new Symbol(plain, note);
        if (numbers.TryGetValue(symbol, out int known))
            return known;
        if (symbols.Count == MostSymbols)
        {
            throw new UndecidedException(
                $"the nested operators tell more than {Wording.Number(MostSymbols)} kinds of stack apart"
            );
        }

        numbers[symbol] = symbols.Count;
        symbols.Add(symbol);
        return symbols.Count - 1;
    }

    private readonly record struct Symbol(int Plain, ControlSet Note);
}
