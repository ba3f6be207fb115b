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

    /// <summary>What is known at the current state. By reference, since AU shares operands.</summary>
    private readonly Dictionary<CtlFormula, Evidence> evidence = new(ReferenceEqualityComparer.Instance);

    /// <summary>The state where the run so far ends.</summary>
    private int current;

    private int? loopStart;

    private Explanation(Labelling labels)
    {
        this.labels = labels;
        graph = labels.Graph;
    }

    /// <summary>What a run can show of a formula's value, from the least to the most.</summary>
    private enum Evidence
    {
        Nothing,
        TheState,
        Steps,
    }

    /// <summary>The run through the checker's thread that explains the formula. It may have no steps.</summary>
    public static Run Of(ModelChecker checker, CtlFormula formula) => checker.Graph.RunOf(Of(checker.Labels, formula));

    internal static Walk Of(Labelling labels, CtlFormula formula)
    {
        var explanation = new Explanation(labels);
        explanation.Explain(formula);
        return new Walk(explanation.arcs, explanation.loopStart);
    }

    /// <summary>Whether a run shows anything. It does not where the reason concerns all paths.</summary>
    internal static bool Exists(Labelling labels, CtlFormula formula) =>
        new Explanation(labels).EvidenceOf(formula) != Evidence.Nothing;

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
                if (Reasons(formula).MaxBy(EvidenceOf) is { } best)
                    Explain(best);
                break;
        }
    }

    /// <summary>The operands whose values at this same state settle the formula. One run can show only one.</summary>
    private CtlFormula[] Reasons(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Negation negation => [negation.Operand],
            CtlFormula.Conjunction both when Holds(both) => [both.Right, both.Left],
            CtlFormula.Conjunction both => FailingSides(both),
            CtlFormula.EU until when Fails(until.Meanwhile) => [until.Goal, until.Meanwhile],
            CtlFormula.EG always when Fails(always.Operand) => [always.Operand],
            _ => [],
        };

    /// <summary>One side is enough. The right gets its turn if the left holds, or shows nothing.</summary>
    private CtlFormula[] FailingSides(CtlFormula.Conjunction both)
    {
        if (!Fails(both.Left) || (Fails(both.Right) && EvidenceOf(both.Left) == Evidence.Nothing))
            return [both.Right];
        return [both.Left];
    }

    private Evidence EvidenceOf(CtlFormula formula)
    {
        if (!evidence.TryGetValue(formula, out Evidence known))
        {
            known = Weigh(formula);
            evidence[formula] = known;
        }
        return known;
    }

    private Evidence Weigh(CtlFormula formula)
    {
        switch (formula)
        {
            case CtlFormula.Now:
                return Evidence.TheState;
            case CtlFormula.After after:
                return StepOf(after) is null ? Evidence.TheState : Evidence.Steps;
            case CtlFormula.EU until when Holds(until.Goal):
                return EvidenceOf(until.Goal) == Evidence.Steps ? Evidence.Steps : Evidence.TheState;
            case CtlFormula.EX or CtlFormula.EU or CtlFormula.EG when Holds(formula):
                return Evidence.Steps;
        }

        // Steps are worth showing for one reason among several, but the state alone must bear out all of them.
        Evidence[] parts = Array.ConvertAll(Reasons(formula), EvidenceOf);
        if (parts.Contains(Evidence.Steps))
            return Evidence.Steps;
        return parts.DefaultIfEmpty(Evidence.Nothing).Min();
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
        evidence.Clear();
    }
}
