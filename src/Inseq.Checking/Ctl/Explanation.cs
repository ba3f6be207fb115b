using Inseq.Core;
using QuikGraph.Algorithms.Search;
using QuikGraph.Predicates;

namespace Inseq.Checking;

/// <summary>Shows by one run why a formula has its value at the root of a thread, as far as one run can.</summary>
/// <remarks>
/// <para>
/// The run follows each existential operator that holds, and stops where the reason concerns all paths or the state
/// alone. For example, <c>AG AF terminated</c> fails because EF EG ¬terminated holds, so its run is a shortest path to
/// a state that can avoid S, and then a loop that avoids it.
/// </para>
/// <para>Invariant: the subformula in hand is explained at the state where the run so far ends.</para>
/// <para>Cost: O(n) for each operator, on a thread of n states.</para>
/// </remarks>
public sealed class Explanation
{
    private readonly ModelChecker checker;
    private readonly RegularThread thread;
    private readonly List<Transition> steps = [];

    /// <summary>The state where the run so far ends.</summary>
    private int current;

    private int? loopStart;

    private Explanation(ModelChecker checker)
    {
        this.checker = checker;
        thread = checker.Thread;
    }

    /// <summary>The run through the checker's thread that explains the formula. It may have no steps.</summary>
    public static Run Of(ModelChecker checker, CtlFormula formula)
    {
        var explanation = new Explanation(checker);
        explanation.Explain(formula);
        return explanation.Replayed();
    }

    private Run Replayed()
    {
        Run replayed = Run.Of(thread, steps.Select(step => step.Reply));
        InternalErrorException.Unless(replayed.Steps.SequenceEqual(steps), "a counterexample fails its replay");
        return replayed with { LoopStart = loopStart };
    }

    private bool Holds(CtlFormula formula) => checker.States(formula)[current];

    private void Take(Transition step)
    {
        steps.Add(step);
        current = step.Target;
    }

    private void Explain(CtlFormula formula)
    {
        switch (formula)
        {
            case CtlFormula.Negation negation:
                Explain(negation.Operand);
                break;
            case CtlFormula.Conjunction both:
                ExplainConjunction(both);
                break;
            case CtlFormula.After after when thread.Acts(current):
                Take(thread.Edge(current, after.Reply));
                Explain(after.Operand);
                break;
            case CtlFormula.EX next when Holds(next):
                StepInto(checker.States(next.Operand));
                Explain(next.Operand);
                break;
            case CtlFormula.EU until when Holds(until):
                WalkTo(checker.States(until.Goal), through: checker.States(until.Meanwhile));
                Explain(until.Goal);
                break;
            case CtlFormula.EG always when Holds(always):
                StayWithin(checker.States(always));
                break;
        }
    }

    private void ExplainConjunction(CtlFormula.Conjunction both)
    {
        if (!Holds(both.Left))
        {
            Explain(both.Left);
            return;
        }

        int stepsBefore = steps.Count;
        bool rightHolds = Holds(both.Right);
        Explain(both.Right);

        // When both hold, one run can show only one of them. The left gets its turn if the right needed no step.
        if (rightHolds && steps.Count == stepsBefore)
            Explain(both.Left);
    }

    /// <summary>Takes one step into the set. S and D step to themselves, which a run does not show.</summary>
    private void StepInto(bool[] states)
    {
        if (thread.Acts(current))
            Take(StepsInto(states).First());
    }

    private IEnumerable<Transition> StepsInto(bool[] states) =>
        thread.OutEdges(current).Where(edge => states[edge.Target]);

    /// <summary>Takes a shortest path to the goal, among those that stay in the other set until then.</summary>
    private void WalkTo(bool[] goal, bool[] through)
    {
        var arrivals = new Dictionary<int, Transition>();
        int nearest = FindNearest(goal, through, arrivals);

        var path = new Stack<Transition>();
        for (int state = nearest; state != current; state = arrivals[state].Source)
            path.Push(arrivals[state]);
        foreach (Transition step in path)
            Take(step);
    }

    /// <summary>Searches breadth first for the goal, and records the step by which it arrives at each state.</summary>
    private int FindNearest(bool[] goal, bool[] through, Dictionary<int, Transition> arrivals)
    {
        var allowed = new FilteredVertexListGraph<int, Transition, RegularThread>(
            thread,
            vertexPredicate: _ => true,
            edgePredicate: edge => through[edge.Source]
        );
        var search = new BreadthFirstSearchAlgorithm<int, Transition>(allowed);

        int? nearest = null;
        search.TreeEdge += edge => arrivals[edge.Target] = edge;
        search.DiscoverVertex += state =>
        {
            if (nearest is null && goal[state])
            {
                nearest = state;
                search.Abort();
            }
        };
        search.Compute(current);

        InternalErrorException.Unless(nearest is not null, "no path bears out a formula that holds");
        return nearest.Value;
    }

    /// <summary>Walks inside the set until it meets S, D or a state that it has already left.</summary>
    private void StayWithin(bool[] states)
    {
        var stepThatLeft = new Dictionary<int, int>();
        while (thread.Acts(current))
        {
            if (stepThatLeft.TryGetValue(current, out int index))
            {
                loopStart = index;
                return;
            }
            stepThatLeft[current] = steps.Count;

            // A step that closes the loop is preferred, to keep the run short.
            Transition step = StepsInto(states).MaxBy(edge => stepThatLeft.ContainsKey(edge.Target));
            Take(step);
        }
    }
}
