namespace Inseq.Checking;

/// <summary>A pushdown system in which only some of the visible heads keep their moves.</summary>
internal sealed class RestrictedRules(PushdownRules inner, Predicate<Head> mayMove) : PushdownRules
{
    public override Head Start => inner.Start;

    public override int MarkCount => inner.MarkCount;

    public override bool IsVisible(Head head) => inner.IsVisible(head);

    public override StackMove[] Moves(Head head)
    {
        if (inner.IsVisible(head) && !mayMove(head))
            return [];
        return inner.Moves(head);
    }

    public override bool HasMark(Head head, StackMove move, int mark) => inner.HasMark(head, move, mark);
}
