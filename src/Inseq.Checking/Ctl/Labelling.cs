using System.Diagnostics;

namespace Inseq.Checking;

/// <summary>Where a graph is only a part of a system, the states of a formula lie between two bounds.</summary>
internal enum Bound
{
    /// <summary>The formula holds there, whatever lies outside the part.</summary>
    Surely,

    /// <summary>Nothing in the part rules it out.</summary>
    Possibly,
}

/// <summary>Finds the states of a graph in which a CTL formula holds.</summary>
/// <remarks>
/// <para>
/// The states of a formula are computed from those of its operands, and remembered. EU asks for a path to a goal and EG
/// for a path to a fair loop, so each is one <see cref="ComponentSearch"/>. Every state has a fair run, which is why
/// fairness changes no other operator.
/// </para>
/// <para>
/// Invariant: the lower bound assumes that nothing holds outside the graph, and the upper bound that everything does.
/// A negation swaps the two. In a whole graph they are the same.
/// </para>
/// <para>Cost: for each operator, time linear in the arcs, and one byte for each state.</para>
/// </remarks>
internal sealed class Labelling(StateGraph graph)
{
    private readonly OrderedDictionary<Key, bool[]> labelled = [];

    public StateGraph Graph => graph;

    /// <summary>The array is kept, and must not be changed.</summary>
    public bool[] States(CtlFormula formula, Bound bound)
    {
        graph.Meter.Cancellation.ThrowIfCancellationRequested();
        var key = new Key(formula, graph.IsWhole || formula is CtlFormula.Now ? Bound.Surely : bound);
        if (!labelled.TryGetValue(key, out bool[]? states))
        {
            states = Label(formula, key.Bound);
            labelled[key] = states;
        }
        return states;
    }

    /// <summary>Null if it depends on what lies outside the graph.</summary>
    public bool? ValueAt(CtlFormula formula, int state)
    {
        if (States(formula, Bound.Surely)[state])
            return true;
        if (States(formula, Bound.Possibly)[state])
            return null;
        return false;
    }

    /// <summary>The value in the initial state. It uses the labels that there are, and keeps no new ones.</summary>
    public bool? PeekAtRoot(CtlFormula formula)
    {
        int known = labelled.Count;
        bool? value = ValueAt(formula, 0);
        while (labelled.Count > known)
            labelled.RemoveAt(labelled.Count - 1);
        return value;
    }

    private static Bound Opposite(Bound bound) => bound == Bound.Surely ? Bound.Possibly : Bound.Surely;

    private bool[] Label(CtlFormula formula, Bound bound) =>
        formula switch
        {
            CtlFormula.Now now => Where(graph.TestOf(now.Condition)),
            CtlFormula.Negation negation => Complement(States(negation.Operand, Opposite(bound))),
            CtlFormula.Conjunction both => Intersection(States(both.Left, bound), States(both.Right, bound)),
            CtlFormula.EX next => ExistsNext(States(next.Operand, bound), bound, _ => true),
            CtlFormula.After after => ExistsNext(States(after.Operand, bound), bound, after.Admits),
            CtlFormula.EU until => ExistsUntil(States(until.Meanwhile, bound), States(until.Goal, bound), bound),
            CtlFormula.EG always => ExistsAlways(States(always.Operand, bound), bound),
            _ => throw new UnreachableException(),
        };

    private bool[] Complement(bool[] states) => Where(state => !states[state]);

    private bool[] Intersection(bool[] left, bool[] right) => Where(state => left[state] && right[state]);

    private bool[] ExistsNext(bool[] targets, Bound bound, Predicate<SystemStep> isAdmitted)
    {
        bool HasStep(int state)
        {
            int count = graph.Open(state);
            for (int index = 0; index < count; index++)
            {
                Arc arc = graph.ArcAt(index);
                if (isAdmitted(arc.Step) && (arc.LeadsInto(targets) || (arc.LeadsOutside && bound == Bound.Possibly)))
                    return true;
            }
            return false;
        }

        return Where(HasStep);
    }

    private bool[] ExistsUntil(bool[] meanwhile, bool[] goal, Bound bound)
    {
        // This saves a search for the outer operator of every AG that holds.
        if (bound == Bound.Surely && !goal.Contains(true))
            return goal;

        ComponentSearch search = SearchWithin(meanwhile, Aim.GoalsOnly, bound);
        for (int state = 0; state < goal.Length; state++)
        {
            if (goal[state])
                search.AddGoal(state);
        }
        return Successes(search);
    }

    private bool[] ExistsAlways(bool[] operand, Bound bound) => Successes(SearchWithin(operand, Aim.FirstLoop, bound));

    private ComponentSearch SearchWithin(bool[] states, Aim aim, Bound bound)
    {
        var search = new ComponentSearch(graph, aim) { OutsideIsGoal = bound == Bound.Possibly };
        search.KeepWithin(states);
        return search;
    }

    private bool[] Successes(ComponentSearch search)
    {
        // Most arcs lead to later states. If those are settled first, the search stays shallow.
        for (int state = graph.Count - 1; state >= 0; state--)
            search.Settle(state);
        return Where(search.Succeeds);
    }

    private bool[] Where(Predicate<int> holds)
    {
        bool[] states = graph.Meter.Allocate<bool>(graph.Count);
        for (int state = 0; state < states.Length; state++)
            states[state] = holds(state);
        return states;
    }

    /// <summary>By reference, since AU shares operands, and a walk through nested ones is exponential.</summary>
    private readonly record struct Key(CtlFormula Formula, Bound Bound)
    {
        public bool Equals(Key other) => ReferenceEquals(Formula, other.Formula) && Bound == other.Bound;

        public override int GetHashCode() => ReferenceEqualityComparer.Instance.GetHashCode(Formula) + (int)Bound;
    }
}
