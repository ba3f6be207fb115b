using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Counts the reachable states of a system with one stack.</summary>
/// <remarks>
/// <para>
/// They are endlessly many exactly if the stack can be as high as one likes, that is, if a cycle of the head graph has
/// a push on it. No such cycle is all hidden, since requests that never end are one move to D. Otherwise the states are
/// listed, with a number for each stack.
/// </para>
/// <para>Cost: the head graph, and then the states with their hidden requests, less those that summaries skip.</para>
/// </remarks>
internal sealed class StackCount
{
    private const int EmptyStack = 0;

    private readonly StackRules rules;
    private readonly Pulse pulse;

    /// <summary>A stack is its top symbol and the stack below.</summary>
    private readonly PairTable stacks;

    private readonly PairTable states;

    private StackCount(StackRules rules, Meter meter)
    {
        this.rules = rules;
        pulse = new Pulse(meter);
        states = new PairTable(meter);
        stacks = new PairTable(meter);
        stacks.Add(StackService.Empty, EmptyStack);
    }

    public static StateCount Of(StackRules rules, Meter meter)
    {
        var graph = new HeadGraph(rules, meter);
        if (graph.GrowUntil(() => HasRisingCycle(graph)))
            return new StateCount.Endless();
        return new StateCount.Exactly(new StackCount(rules, meter).CountAll());
    }

    private static bool HasRisingCycle(HeadGraph graph)
    {
        var components = new HeadComponents(graph);
        return graph.Classes.Edges.Any(edge => edge.IsPush && components.IsOnCycle(edge));
    }

    private int CountAll()
    {
        int first = EmptyStack;
        for (int i = 0; i < rules.Ones; i++)
        {
            pulse.Beat();
            first = stacks.Add(rules.Controls.One, first);
        }

        Add(new State(ControlStates.Initial, first));
        for (int number = 0; number < states.Count; number++)
        {
            var state = new State(states.First(number), states.Second(number));
            foreach (StackMove move in rules.Moves(HeadOf(state)))
                Add(After(state, move));
        }
        return states.Count;
    }

    private void Add(State state)
    {
        pulse.Beat(states.Count);
        State settled = Settled(state);
        states.Add(settled.Control, settled.Stack);
    }

    /// <summary>
    /// As in <see cref="HiddenRequests"/>, endless requests leave the stack as it is when a head first repeats.
    /// </summary>
    private State Settled(State state)
    {
        HashSet<Head>? endless = null;
        while (!rules.IsVisible(HeadOf(state)))
        {
            pulse.Beat(states.Count);
            Head head = HeadOf(state);
            if (rules.Hidden.From(head).Ending != HiddenEnding.Never)
            {
                state = After(state, rules.Moves(head)[0]);
                continue;
            }

            endless ??= [];
            if (!endless.Add(head))
                return state with { Control = rules.Controls.Diverged(state.Control) };
            state = After(state, rules.Controls.Moves(head)[0]);
        }
        return state;
    }

    private Head HeadOf(State state) => new(state.Control, stacks.First(state.Stack));

    private State After(State state, StackMove move) =>
        move.Effect switch
        {
            StackEffect.Keep => new(move.Control, state.Stack),
            StackEffect.Push => new(move.Control, stacks.Add(move.Top, state.Stack)),
            _ => new(move.Control, stacks.Second(state.Stack)),
        };

    private readonly record struct State(int Control, int Stack);
}
