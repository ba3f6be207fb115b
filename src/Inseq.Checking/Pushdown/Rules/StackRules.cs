using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The moves of a system with one stack, which is shared or belongs to the only process.</summary>
/// <remarks>
/// The ones that the stack starts with are one symbol, a block. A block on top splits into halves by a hidden move, so
/// n ones need at most 2 log n symbols. Hidden requests that end in a pop are one move, and those that never end are
/// one move to D.
/// </remarks>
internal sealed class StackRules : SystemRules
{
    /// <summary>
    /// The empty stack with the first block on it. A block of n ones, for n above 1, is the symbol −n.
    /// </summary>
    private const int FirstStack = -1;

    public StackRules(ThreadSystem system, StackAttachment stack, Meter meter)
        : base(system)
    {
        Ones = stack.Ones;
        Controls = new ControlStates(system, stack, meter);
        Hidden = new HiddenRuns(IsVisible, SingleMove, new Pulse(meter));
    }

    /// <summary>How many ones the stack starts with.</summary>
    public int Ones { get; }

    public ControlStates Controls { get; }

    public HiddenRuns Hidden { get; }

    public override Head Start => new(ControlStates.Initial, Ones == 0 ? StackService.Empty : FirstStack);

    public override bool IsVisible(Head head) => head.Top >= 0 && !Controls.IsHidden(head.Control);

    public override StackMove[] Moves(Head head)
    {
        if (IsVisible(head))
            return Controls.Moves(head);

        HiddenRun run = Hidden.From(head);
        return run.Ending switch
        {
            HiddenEnding.Pops => [new(StackEffect.Pop, run.Exit) { Requests = run.Requests }],
            HiddenEnding.Never =>
            [
                new(StackEffect.Keep, Controls.Diverged(head.Control), head.Top) { Requests = run.Requests },
            ],
            _ => [SingleMove(head)],
        };
    }

    public override LetterReader Reader(IReadOnlyList<Condition> conditions) => Controls.Reader(conditions);

    protected override bool CanMove(int control, int process) => Controls.CanMove(control, process);

    private StackMove SingleMove(Head head)
    {
        if (head.Top >= 0)
            return Controls.Moves(head)[0];
        if (head.Top == FirstStack)
            return new StackMove(StackEffect.Push, head.Control, Block(Ones), StackService.Empty);

        int count = -head.Top;
        return new StackMove(StackEffect.Push, head.Control, Block(count / 2), Block(count - count / 2));
    }

    private int Block(int count) => count == 1 ? Controls.One : -count;
}
