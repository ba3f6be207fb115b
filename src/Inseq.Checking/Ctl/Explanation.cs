using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Shows by one run why a formula has its value in the initial state, as far as one run can.</summary>
/// <remarks>
/// <para>
/// The run follows each existential operator that holds, and stops where the reason concerns all paths or the state
/// alone. For example, <c>AG AF terminated</c> fails because EF EG ¬terminated holds, so its run is a shortest path to
/// a state that can avoid S, and then a loop that avoids it.
/// </para>
/// <para>
/// Invariant: the subformula in hand is explained at the state where the run so far ends, and its value there is known.
/// </para>
/// <para>Cost: a few searches of the graph for each operator.</para>
/// </remarks>
public sealed class Explanation
{
    private readonly Labelling labels;
    private readonly StateGraph graph;
    private readonly List<Arc> arcs = [];
    private readonly Reasoning reasoning;

    /// <summary>The state where the run so far ends.</summary>
    private int current;

    private int? loopStart;
    private string? outlook;

    private Explanation(Labelling labels)
    {
        this.labels = labels;
        graph = labels.Graph;
        reasoning = new Reasoning(formula => labels.ValueAt(formula, current), after => StepOf(after) is not null);
    }

    /// <summary>The run through the checker's thread that explains the formula. It may have no steps.</summary>
    public static Run Of(ModelChecker checker, CtlFormula formula) => checker.Graph.RunOf(Of(checker.Labels, formula));

    internal static Walk Of(Labelling labels, CtlFormula formula)
    {
        var explanation = new Explanation(labels);
        explanation.Explain(formula);
        return new Walk(explanation.arcs, explanation.loopStart) { Remark = explanation.outlook };
    }

    /// <summary>Whether a run shows anything. It does not where the reason concerns all paths.</summary>
    internal static bool Exists(Labelling labels, CtlFormula formula) =>
        new Explanation(labels).reasoning.Shows(formula);

    private bool Holds(CtlFormula formula) => Surely(formula)[current];

    private bool Fails(CtlFormula formula) => !labels.States(formula, Bound.Possibly)[current];

    private bool[] Surely(CtlFormula formula) => labels.States(formula, Bound.Surely);

    private void Explain(CtlFormula formula)
    {
        switch (formula)
        {
            case CtlFormula.After after when StepOf(after) is { } step:
                Take([step]);
                Explain(after.Operand);
                break;
            case CtlFormula.EX next when Holds(next):
                Take([graph.Arcs(current).First(arc => arc.LeadsInto(Surely(next.Operand)))]);
                Explain(next.Operand);
                break;
            case CtlFormula.EU until when Holds(until):
                WalkTo(Surely(until.Goal), through: Surely(until.Meanwhile));
                Explain(until.Goal);
                break;
            case CtlFormula.EG always when Holds(always):
                Walk run = graph.RunWithin(Surely(always), current);
                loopStart = arcs.Count + run.LoopStart;
                Take(run.Arcs);
                break;
            default:
                if (reasoning.BestReason(formula) is { } best)
                    Explain(best);
                else if (Fails(formula))
                    outlook = Outlook.WhereFalse(formula);
                break;
        }
    }

    /// <summary>A step with the reply, after which the operand has the value that the whole has now.</summary>
    private Arc? StepOf(CtlFormula.After after)
    {
        foreach (Arc arc in graph.Arcs(current))
        {
            if (after.Admits(arc.Step) && (Fails(after) || arc.LeadsInto(Surely(after.Operand))))
                return arc;
        }
        return null;
    }

    /// <summary>Takes a shortest path to the goal, among those that stay in the other set until then.</summary>
    private void WalkTo(bool[] goal, bool[] through)
    {
        if (!goal[current])
            Take(ShortestPath.Find(graph, current, arc => through[arc.Source], arc => goal[arc.Target]));
    }

    private void Take(List<Arc> steps)
    {
        arcs.AddRange(steps);
        current = steps[^1].Target;
        reasoning.Forget();
    }
}
