namespace Inseq.Checking;

/// <summary>Shows by one run why a CTL formula has its value, as <see cref="Explanation"/> does for a thread.</summary>
/// <remarks>
/// Invariant: the run so far ends in a visible configuration, with all notes on its stack, and the subformula in hand
/// is explained there. Cost: a search for a shortest leg for each operator.
/// </remarks>
internal sealed class StackExplanation
{
    private readonly StackLabels labels;
    private readonly Meter meter;
    private readonly StackRun run;

    private StackExplanation(StackLabels labels, Meter meter)
    {
        this.labels = labels;
        this.meter = meter;
        run = new StackRun(labels.Rules.Start, meter);
        run.WalkTo(labels.Rules.IsVisible, labels.Rules);
    }

    public static SystemPath Of(StackCtl checker, CtlFormula formula, Meter meter)
    {
        var explanation = new StackExplanation(checker.Labels, meter);
        explanation.Explain(formula, new Knowledge(checker.Holds, checker.LoopsOf));
        return explanation.run.Path;
    }

    private void Explain(CtlFormula formula, Knowledge known)
    {
        switch (formula)
        {
            case CtlFormula.Negation negation:
                Explain(negation.Operand, known);
                break;
            case CtlFormula.Conjunction both:
                ExplainConjunction(both, known);
                break;
            case CtlFormula.After after when known.Holds(after):
                StepInto(after.Operand, move => StackLabels.Gets(move, after.Reply));
                ExplainOperand(after.Operand);
                break;
            case CtlFormula.EX next when known.Holds(next):
                StepInto(next.Operand, _ => true);
                ExplainOperand(next.Operand);
                break;
            case CtlFormula.EU until when known.Holds(until):
                Predicate<Head> goal = labels.Test(until.Goal);
                run.WalkTo(head => labels.Rules.IsVisible(head) && goal(head), labels.Within(until.Meanwhile));
                ExplainOperand(until.Goal);
                break;
            case CtlFormula.EG always when known.Holds(always):
                StayWithin(always.Operand, known.LoopsOf(always));
                break;
        }
    }

    private void ExplainOperand(CtlFormula operand) =>
        Explain(operand, new Knowledge(formula => labels.Test(formula)(run.End.Head), labels.LoopsOf));

    private void ExplainConjunction(CtlFormula.Conjunction both, Knowledge known)
    {
        if (!known.Holds(both.Left))
        {
            Explain(both.Left, known);
            return;
        }

        int stepsBefore = run.StepCount;
        bool rightHolds = known.Holds(both.Right);
        Explain(both.Right, known);
        if (rightHolds && run.StepCount == stepsBefore)
            Explain(both.Left, known);
    }

    private void StepInto(CtlFormula operand, Func<StackMove, bool> counts)
    {
        Predicate<Head> holds = labels.Test(operand);
        IEnumerable<StackLeg> legs = labels.Rules.Moves(run.End.Head).Where(counts).Select(WithHiddenMoves);
        run.Append(legs.First(leg => holds(leg.End.Head)));
    }

    private StackLeg WithHiddenMoves(StackMove move)
    {
        StackLeg hidden = ShortestLeg.Find(labels.Rules, run.End.After(move), labels.Rules.IsVisible, meter);
        return hidden with { Steps = [move.Step.GetValueOrDefault()] };
    }

    /// <summary>The loop is closed with the notes that the EG had. Later ones need not repeat with it.</summary>
    private void StayWithin(CtlFormula operand, StackLoops loops)
    {
        Head Peeled(Head head) => labels.Peeled(head, labels.Depth, loops.Depth);
        run.WalkTo(head => loops.Heads.Contains(Peeled(head)), labels.Within(operand));
        run.Loop(Peeled(run.End.Head), loops.Rules);
    }

    /// <summary>What is known where the run ends: from searches for outermost operators, or from labels.</summary>
    private sealed record Knowledge(Predicate<CtlFormula> Holds, Func<CtlFormula.EG, StackLoops> LoopsOf);
}
