using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>
/// The reachable states of a system by the plain semantics, numbered breadth first from the initial state 0.
/// </summary>
internal sealed class PlainGraph
{
    private readonly Dictionary<SystemState, int> numbers = [];
    private readonly List<SystemState> states = [];
    private readonly List<int> depths = [];
    private readonly List<(SystemStep Step, int Target)[]> edges = [];

    /// <param name="system">It may have a stack, if there is a cap.</param>
    /// <param name="cap">Only so many states get their edges. The targets of those are numbered too.</param>
    public PlainGraph(ThreadSystem system, int cap = int.MaxValue)
    {
        Plain = new PlainSystem(system);
        Number(Plain.Initial, depth: 0);
        for (int source = 0; source < Math.Min(states.Count, cap); source++)
        {
            SystemState state = states[source];
            int depth = depths[source] + 1;
            edges.Add([.. Plain.Steps(state).Select(step => (step, Number(Plain.After(state, step), depth)))]);
        }
    }

    public PlainSystem Plain { get; }

    public IReadOnlyList<SystemState> States => states;

    public int Count => states.Count;

    /// <summary>The least number of steps to each state.</summary>
    public IReadOnlyList<int> Depths => depths;

    /// <summary>The steps of each state within the cap, in the order of <see cref="PlainSystem.Steps"/>.</summary>
    public IReadOnlyList<(SystemStep Step, int Target)[]> Edges => edges;

    /// <summary>Whether every reachable state is here with its edges.</summary>
    public bool IsComplete => edges.Count == states.Count;

    public int NumberOf(SystemState state) => numbers[state];

    /// <summary>Whether a condition that does not speak of the next step holds in a state.</summary>
    public bool Holds(Condition condition, int state) => Plain.Holds(condition, states[state], SystemStep.Idle);

    private int Number(SystemState state, int depth)
    {
        if (numbers.TryAdd(state, states.Count))
        {
            states.Add(state);
            depths.Add(depth);
        }
        return numbers[state];
    }
}
