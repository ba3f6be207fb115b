namespace Inseq.Checking;

/// <summary>
/// A system together with an automaton that reads its steps, and stands still during hidden moves. The automaton's
/// marks come before those of fairness.
/// </summary>
internal sealed class ProductRules(SystemRules system, BuchiAutomaton automaton, Meter meter) : PushdownRules
{
    private readonly PairTable controls = new(meter);
    private readonly LetterReader letterOf = system.Reader(automaton.Conditions);

    /// <summary>The conditions that speak of the next step, with one bit for each.</summary>
    private readonly ulong stepConditions = automaton
        .Conditions.Index()
        .Where(condition => condition.Item.Atoms.OfType<Condition.Replies>().Any())
        .Aggregate(0UL, (bits, condition) => bits | (1UL << condition.Index));

    public override Head Start => system.Start with { Control = controls.Add(system.Start.Control, 0) };

    public override int MarkCount => automaton.MarkCount + system.MarkCount;

    public override bool IsVisible(Head head) => system.IsVisible(Inner(head));

    public override StackMove[] Moves(Head head)
    {
        Head inner = Inner(head);
        int state = controls.Second(head.Control);
        List<StackMove> moves = [];
        foreach (StackMove move in system.Moves(inner))
        {
            if (move.Step is not { } step)
            {
                moves.Add(move with { Control = controls.Add(move.Control, state) });
                continue;
            }

            ulong letter = letterOf(inner.Control, step);
            foreach (BuchiEdge edge in automaton.Edges[state])
            {
                if (edge.Reads(letter))
                    moves.Add(move with { Control = controls.Add(move.Control, edge.Target), Marks = edge.Marks });
            }
        }
        return [.. moves];
    }

    public override bool HasMark(Head head, StackMove move, int mark)
    {
        if (mark < automaton.MarkCount)
            return (move.Marks & (1UL << mark)) != 0;
        return system.HasMark(Inner(head), move, mark - automaton.MarkCount);
    }

    /// <summary>Whether the automaton accepts a run that has come to this head, however it goes on.</summary>
    public bool IsAccepted(Head head)
    {
        if (automaton.Universal is not { } universal || !IsVisible(head))
            return false;
        int state = controls.Second(head.Control);
        if (state == universal)
            return true;

        // If the state alone is enough for the last edge, then the trace needs no step for it.
        ulong letter = letterOf(Inner(head).Control, SystemStep.Idle);
        bool ReadsStateAlone(BuchiEdge edge) => ((edge.Holding | edge.Failing) & stepConditions) == 0;
        return automaton.Edges[state].Any(e => e.Target == universal && ReadsStateAlone(e) && e.Reads(letter));
    }

    private Head Inner(Head head) => head with { Control = controls.First(head.Control) };
}
