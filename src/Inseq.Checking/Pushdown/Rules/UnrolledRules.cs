using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// The first states of a system with several stacks, as a pushdown system that never pushes. A control state is a whole
/// state of <see cref="PlainSystem"/>. A search that needs no more than these states has an exact answer.
/// </summary>
internal sealed class UnrolledRules : SystemRules
{
    /// <summary>The states that have moves. A search looks at what it has found after each power of two.</summary>
    private const int MostStates = 1 << 16;

    private readonly PlainSystem plain;
    private readonly List<SystemState> states = [];
    private readonly Dictionary<SystemState, int> numbers = [];

    public UnrolledRules(ThreadSystem system, Meter meter)
        : base(system)
    {
        plain = new PlainSystem(system, meter.Cancellation);
        Start = new Head(NumberOf(plain.Initial), Top: 0);
    }

    public override Head Start { get; }

    public override bool IsVisible(Head head) => true;

    /// <exception cref="UndecidedException">The state is not among the first.</exception>
    public override StackMove[] Moves(Head head)
    {
        if (head.Control >= MostStates)
        {
            throw new UndecidedException(
                "a system with two or more stacks is undecidable in general, "
                    + $"and its first {Wording.Count(MostStates, "state")} give no answer"
            );
        }

        SystemState state = states[head.Control];
        StackMove MoveOf(SystemStep step) => new(StackEffect.Keep, NumberOf(plain.After(state, step))) { Step = step };
        return [.. plain.Steps(state).Select(MoveOf)];
    }

    public override LetterReader Reader(IReadOnlyList<Condition> conditions) =>
        (control, next) =>
        {
            ulong letter = 0;
            for (int i = 0; i < conditions.Count; i++)
            {
                if (plain.Holds(conditions[i], states[control], next))
                    letter |= 1UL << i;
            }
            return letter;
        };

    protected override bool CanMove(int control, int process) => plain.CanMove(states[control], process);

    private int NumberOf(SystemState state)
    {
        if (numbers.TryAdd(state, states.Count))
            states.Add(state);
        return numbers[state];
    }
}
