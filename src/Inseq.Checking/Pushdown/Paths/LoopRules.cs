namespace Inseq.Checking;

/// <summary>
/// The runs from one head, with a count in the control state: 0 before the first step, and then 1 more than the number
/// of marks that have occurred in their order. A run to <see cref="Goal"/> is a loop that has every mark.
/// </summary>
internal sealed class LoopRules(PushdownRules inner, Head first, Meter meter) : PushdownRules
{
    private readonly PairTable controls = new(meter);

    public override Head Start => first with { Control = controls.Add(first.Control, 0) };

    public Head Goal => first with { Control = controls.Add(first.Control, inner.MarkCount + 1) };

    public override int MarkCount => 0;

    public override bool IsVisible(Head head) => inner.IsVisible(Inner(head));

    public override StackMove[] Moves(Head head)
    {
        Head plain = Inner(head);
        int count = controls.Second(head.Control);
        StackMove Counted(StackMove move) =>
            move with
            {
                Control = controls.Add(move.Control, CountAfter(plain, move, count)),
            };
        return [.. inner.Moves(plain).Select(Counted)];
    }

    public override bool HasMark(Head head, StackMove move, int mark) => false;

    private Head Inner(Head head) => head with { Control = controls.First(head.Control) };

    private int CountAfter(Head head, StackMove move, int count)
    {
        if (move.Step is null)
            return count;
        count = Math.Max(count, 1);
        while (count <= inner.MarkCount && inner.HasMark(head, move, count - 1))
            count++;
        return count;
    }
}
