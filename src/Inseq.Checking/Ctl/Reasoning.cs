namespace Inseq.Checking;

/// <summary>Chooses what a run should show of a CTL formula's value, in the state where that run ends so far.</summary>
/// <param name="valueOf">The value of a subformula in that state; null if the verdict did without it.</param>
/// <param name="hasStep">Whether a step from that state bears out the value of an <c>after</c>.</param>
internal sealed class Reasoning(Func<CtlFormula, bool?> valueOf, Predicate<CtlFormula.After> hasStep)
{
    /// <summary>By reference, since AU shares operands.</summary>
    private readonly Dictionary<CtlFormula, Evidence> evidence = new(ReferenceEqualityComparer.Instance);

    /// <summary>What a run can show of a formula's value, from the least to the most.</summary>
    private enum Evidence
    {
        Nothing,
        TheState,
        Steps,
    }

    /// <summary>Whether a run shows anything. It does not where the reason concerns all paths.</summary>
    public bool Shows(CtlFormula formula) => EvidenceOf(formula) != Evidence.Nothing;

    /// <summary>
    /// Of the operands that settle the formula in this same state, the one that has the most to show.
    /// </summary>
    public CtlFormula? BestReason(CtlFormula formula) => Reasons(formula).MaxBy(EvidenceOf);

    /// <summary>Says that the run now ends in another state.</summary>
    public void Forget() => evidence.Clear();

    private bool Holds(CtlFormula formula) => valueOf(formula) == true;

    private bool Fails(CtlFormula formula) => valueOf(formula) == false;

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
                return hasStep(after) ? Evidence.Steps : Evidence.TheState;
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
}
