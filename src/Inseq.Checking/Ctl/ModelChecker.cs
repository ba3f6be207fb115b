using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Finds the states of a thread in which a CTL formula holds, by labelling.</summary>
/// <remarks>
/// <para>
/// The states of a formula are computed from those of its operands, and remembered. EU and EG are fixed points, each
/// found by one pass backwards along the steps. Invariant of that pass: a state changes its value at most once, and
/// then waits on a stack until its predecessors have been looked at again.
/// </para>
/// <para>Cost: O(n) for each operator, on a thread of n states.</para>
/// </remarks>
/// <param name="thread">The thread that the formulas are about.</param>
/// <param name="cancellation">Stops the labelling.</param>
public sealed class ModelChecker(RegularThread thread, CancellationToken cancellation = default)
{
    private readonly Predecessors predecessors = new(thread);

    /// <summary>By reference, since AU shares operands, and a walk through nested ones is exponential.</summary>
    private readonly OrderedDictionary<CtlFormula, bool[]> labelled = new(ReferenceEqualityComparer.Instance);

    internal RegularThread Thread => thread;

    /// <summary>For each state, whether the formula holds there. The array is kept, and must not be changed.</summary>
    public bool[] States(CtlFormula formula)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!labelled.TryGetValue(formula, out bool[]? states))
        {
            states = Label(formula);
            labelled[formula] = states;
        }
        return states;
    }

    /// <summary>
    /// Whether a formula holds at the root. It uses the labels that there are, and keeps no new ones.
    /// </summary>
    public bool HoldsAtRoot(CtlFormula formula)
    {
        int known = labelled.Count;
        bool holds = States(formula)[0];
        while (labelled.Count > known)
            labelled.RemoveAt(labelled.Count - 1);
        return holds;
    }

    private bool[] Label(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Now now => Where(state => Holds(now.Condition, state)),
            CtlFormula.Negation negation => Complement(States(negation.Operand)),
            CtlFormula.Conjunction both => Intersection(States(both.Left), States(both.Right)),
            CtlFormula.EX next => ExistsNext(States(next.Operand)),
            CtlFormula.After after => After(after.Reply, States(after.Operand)),
            CtlFormula.EU until => ExistsUntil(States(until.Meanwhile), States(until.Goal)),
            CtlFormula.EG always => ExistsAlways(States(always.Operand)),
            _ => throw new UnreachableException(),
        };

    private bool Holds(Condition condition, int state) =>
        condition switch
        {
            Condition.Always => true,
            Condition.Terminated => thread.IsTerminated(state),
            Condition.Deadlock => thread.IsDeadlock(state),
            Condition.Does does => thread.Action(state) == does.Action,
            Condition.Negation negation => !Holds(negation.Operand, state),
            Condition.Conjunction both => Holds(both.Left, state) && Holds(both.Right, state),
            _ => throw new UnreachableException(),
        };

    private bool[] Complement(bool[] states) => Where(state => !states[state]);

    private bool[] Intersection(bool[] left, bool[] right) => Where(state => left[state] && right[state]);

    private bool[] ExistsNext(bool[] targets) => Where(state => HasSuccessorIn(targets, state));

    private bool[] After(bool reply, bool[] targets) =>
        Where(state => thread.Acts(state) && targets[thread.Next(state, reply)]);

    /// <summary>A least fixed point: the goal, and then each allowed state that leads into the set.</summary>
    private bool[] ExistsUntil(bool[] meanwhile, bool[] goal)
    {
        bool[] holds = [.. goal];
        var added = new Stack<int>(thread.Vertices.Where(state => goal[state]));
        while (added.TryPop(out int state))
        {
            foreach (int source in predecessors.Of(state))
            {
                if (!holds[source] && meanwhile[source])
                {
                    holds[source] = true;
                    added.Push(source);
                }
            }
        }
        return holds;
    }

    /// <summary>A greatest fixed point: the operand, less each state whose replies both leave the set.</summary>
    private bool[] ExistsAlways(bool[] operand)
    {
        bool[] holds = [.. operand];
        var removed = new Stack<int>(thread.Vertices.Where(state => !operand[state]));
        while (removed.TryPop(out int state))
        {
            foreach (int source in predecessors.Of(state))
            {
                if (holds[source] && !HasSuccessorIn(holds, source))
                {
                    holds[source] = false;
                    removed.Push(source);
                }
            }
        }
        return holds;
    }

    private bool HasSuccessorIn(bool[] states, int state) =>
        states[thread.Next(state, true)] || states[thread.Next(state, false)];

    private bool[] Where(Func<int, bool> holds)
    {
        var states = new bool[thread.StateCount];
        for (int state = 0; state < states.Length; state++)
            states[state] = holds(state);
        return states;
    }
}
