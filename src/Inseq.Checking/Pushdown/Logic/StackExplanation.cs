namespace Inseq.Checking;

/// <summary>
/// Shows by one run why a CTL formula has its value, as <see cref="Explanation"/> does without a stack.
/// </summary>
/// <remarks>
/// Invariant: the run so far ends in a visible configuration, with all notes on its stack, and the subformula in hand
/// is explained there. Cost: a search for a shortest leg for each operator.
/// </remarks>
internal sealed class StackExplanation
{
    private readonly StackCtl checker;
    private readonly StackLabels labels;
    private readonly StackRun run;
    private readonly Reasoning reasoning;
    private string? outlook;

    public StackExplanation(StackCtl checker, Meter meter)
    {
        this.checker = checker;
        labels = checker.Labels;
        run = new StackRun(labels.Rules, meter);
        run.Append(run.HiddenLeg(run.End));
        reasoning = new Reasoning(Value, after => StepFor(after) is not null);
    }

    /// <summary>
    /// Whether steps or the initial state show the formula's value. They do not if it concerns all paths.
    /// </summary>
    public bool Shows(CtlFormula formula) => reasoning.Shows(formula);

    public SystemPath PathFor(CtlFormula formula)
    {
        Explain(formula);
        return run.Finish() with { Remark = outlook };
    }

    private void Explain(CtlFormula formula)
    {
        reasoning.Forget();
        switch (formula)
        {
            case CtlFormula.After after when StepFor(after) is { } step:
                run.Append(step);
                Explain(after.Operand);
                break;
            case CtlFormula.EX next when Value(next) == true:
                run.Append(Steps(_ => true).First(step => labels.Test(next.Operand)(step.End.Head)));
                Explain(next.Operand);
                break;
            case CtlFormula.EU until when Value(until) == true:
                Predicate<Head> goal = labels.Test(until.Goal);
                run.WalkTo(head => labels.Rules.IsVisible(head) && goal(head), labels.Within(until.Meanwhile));
                Explain(until.Goal);
                break;
            case CtlFormula.EG always when Value(always) == true:
                StayWithin(always);
                break;
            default:
                if (reasoning.BestReason(formula) is { } reason)
                    Explain(reason);
                else if (Value(formula) == false)
                    outlook = Outlook.WhereFalse(formula);
                break;
        }
    }

    /// <summary>The value where the run ends; null for an operand that the verdict did not need.</summary>
    private bool? Value(CtlFormula formula)
    {
        if (labels.Has(formula))
            return labels.Test(formula)(run.End.Head);
        return checker.Verdict(formula);
    }

    /// <summary>A step with the reply, after which the operand has the value that the whole has now.</summary>
    private StackLeg? StepFor(CtlFormula.After after)
    {
        bool? value = Value(after);
        return Steps(after.Admits).FirstOrDefault(step => labels.Test(after.Operand)(step.End.Head) == value);
    }

    /// <summary>The steps from the end of the run, each with the hidden moves after it.</summary>
    private IEnumerable<StackLeg> Steps(Predicate<SystemStep> counts)
    {
        foreach (StackMove move in labels.Rules.Moves(run.End.Head))
        {
            if (move.Step is { } step && counts(step))
                yield return run.HiddenLeg(run.End.After(move)) with
                {
                    Steps = [step],
                };
        }
    }

    /// <summary>The loop is closed with the notes that the EG had. Later ones need not repeat with it.</summary>
    private void StayWithin(CtlFormula.EG always)
    {
        StackLoops loops = labels.Has(always) ? labels.LoopsOf(always) : checker.LoopsOf(always);
        Head Peeled(Head head) => labels.Peeled(head, labels.Depth, loops.Depth);
        run.WalkTo(head => loops.Heads.Contains(Peeled(head)), labels.Within(always.Operand));
        run.Loop(Peeled(run.End.Head), loops.Rules);
    }
}
