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

    /// <summary>
    /// Whether a formula has steps to show where the run ends. By reference, since AU shares operands.
    /// </summary>
    private readonly Dictionary<CtlFormula, bool> hasSteps = new(ReferenceEqualityComparer.Instance);

    public StackExplanation(StackCtl checker, Meter meter)
    {
        this.checker = checker;
        labels = checker.Labels;
        run = new StackRun(labels.Rules, meter);
        run.Append(run.HiddenLeg(run.End));
    }

    /// <summary>
    /// Whether steps or the initial state show the formula's value. They do not if it concerns all paths.
    /// </summary>
    public bool Shows(CtlFormula formula) => HasSteps(formula) || ShowsInState(formula);

    public SystemPath PathFor(CtlFormula formula)
    {
        Explain(formula);
        return run.Finish();
    }

    private void Explain(CtlFormula formula)
    {
        hasSteps.Clear();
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
                if (Array.Find(Reasons(formula), HasSteps) is { } reason)
                    Explain(reason);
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

    /// <summary>The operands that settle the formula in this same state.</summary>
    private CtlFormula[] Reasons(CtlFormula formula)
    {
        switch (formula)
        {
            case CtlFormula.Negation negation:
                return [negation.Operand];
            case CtlFormula.Conjunction both when Value(both) == true:
                return [both.Right, both.Left];
            case CtlFormula.Conjunction both:
                return Array.FindAll([both.Left, both.Right], side => Value(side) == false);
            case CtlFormula.EU until when Value(until.Goal) == true:
                return [until.Goal];
            case CtlFormula.EU until when Value(until.Meanwhile) == false:
                return [until.Goal, until.Meanwhile];
            case CtlFormula.EG always when Value(always.Operand) == false:
                return [always.Operand];
            default:
                return [];
        }
    }

    private bool HasSteps(CtlFormula formula)
    {
        if (!hasSteps.TryGetValue(formula, out bool has))
        {
            has = TakesStep(formula) || Reasons(formula).Any(HasSteps);
            hasSteps[formula] = has;
        }
        return has;
    }

    private bool TakesStep(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.After after => StepFor(after) is not null,
            CtlFormula.EU until => Value(until) == true && Value(until.Goal) == false,
            CtlFormula.EX or CtlFormula.EG => Value(formula) == true,
            _ => false,
        };

    /// <summary>For a formula without steps to show. Its reasons can be shared, so each is looked at once.</summary>
    private bool ShowsInState(CtlFormula formula)
    {
        var seen = new HashSet<CtlFormula>(ReferenceEqualityComparer.Instance);
        bool Shown(CtlFormula part)
        {
            if (!seen.Add(part) || part is CtlFormula.Now or CtlFormula.After)
                return true;
            if (part is CtlFormula.EU && Value(part) == true)
                return true;
            CtlFormula[] reasons = Reasons(part);
            return reasons.Length > 0 && reasons.All(Shown);
        }
        return Shown(formula);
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
