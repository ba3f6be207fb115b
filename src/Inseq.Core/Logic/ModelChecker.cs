namespace Inseq.Core;

/// <summary>CTL by labelling: each subformula's states are found once, the fixed points by one backward pass. O(states) for each operator.</summary>
internal sealed class ModelChecker(RegularThread thread, CancellationToken cancellation = default)
{
    private readonly Predecessors predecessors = new(thread);
    private readonly Dictionary<Formula, bool[]> labelled = new(ReferenceEqualityComparer.Instance);

    public RegularThread Thread => thread;

    /// <summary>For each state, whether the formula holds there.</summary>
    public bool[] States(Formula formula)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!labelled.TryGetValue(formula, out bool[]? states))
            labelled[formula] = states = Label(formula);
        return states;
    }

    private bool[] Label(Formula formula) =>
        formula switch
        {
            Formula.Terminated => Where(thread.IsTerminated),
            Formula.Deadlock => Where(thread.IsDeadlock),
            Formula.Does(var action) => Where(s => thread.Action(s) == action),
            Formula.Negation(var f) => Array.ConvertAll(States(f), holds => !holds),
            Formula.And(var f, var g) => [.. States(f).Zip(States(g), (left, right) => left && right)],
            Formula.EX(var f) when States(f) is var next => Where(s => HasSuccessorIn(s, next)),
            Formula.After(var reply, var f) when States(f) is var next => Where(s =>
                thread.Acts(s) && next[thread.Next(s, reply)]
            ),
            Formula.EU(var f, var g) when States(f) is var meanwhile => Spread([.. States(g)], true, (s, _) =>
                meanwhile[s]
            ),
            Formula.EG(var f) => Spread([.. States(f)], false, (s, states) => !HasSuccessorIn(s, states)),
            _ => Where(_ => true),
        };

    private bool HasSuccessorIn(int state, bool[] states) =>
        states[thread.Next(state, true)] || states[thread.Next(state, false)];

    private bool[] Where(Func<int, bool> holds) => [.. thread.Vertices.Select(holds)];

    /// <summary>Passes a value back from the states that have it to each predecessor that accepts it.</summary>
    private bool[] Spread(bool[] states, bool value, Func<int, bool[], bool> accepts)
    {
        var pending = new Stack<int>(thread.Vertices.Where(s => states[s] == value));
        while (pending.TryPop(out int state))
        {
            foreach (int source in predecessors.Of(state))
            {
                if (states[source] != value && accepts(source, states))
                {
                    states[source] = value;
                    pending.Push(source);
                }
            }
        }
        return states;
    }
}
