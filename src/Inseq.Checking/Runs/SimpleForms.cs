namespace Inseq.Checking;

/// <summary>Recognises the formulas that a simpler search can decide.</summary>
internal static class SimpleForms
{
    /// <summary>The condition c on a state, if the formula says F c, perhaps as a disjunction of such.</summary>
    public static Condition? GoalOf(LtlFormula formula)
    {
        switch (formula)
        {
            case LtlFormula.Until until when until.Meanwhile == LtlFormula.True:
                if (until.Goal is LtlFormula.Now now && !now.Condition.Atoms.OfType<Condition.Replies>().Any())
                    return now.Condition;
                return GoalOf(until.Goal);
            case LtlFormula.Negation { Operand: LtlFormula.Conjunction both }:
                if (GoalOf(LtlFormula.Not(both.Left)) is { } left && GoalOf(LtlFormula.Not(both.Right)) is { } right)
                    return Or(left, right);
                return null;
            default:
                return null;
        }
    }

    /// <summary>
    /// An LTL formula that some run satisfies exactly if the CTL formula holds, provided that finitely many steps of
    /// one run can show this. For example, <c>EF (p and EX q)</c> gives <c>F (p and X q)</c>.
    /// </summary>
    public static LtlFormula? WitnessOf(CtlFormula formula)
    {
        switch (formula)
        {
            case CtlFormula.Now now:
                return new LtlFormula.Now(now.Condition);
            case CtlFormula.EX next when WitnessOf(next.Operand) is { } operand:
                return new LtlFormula.Next(operand);
            case CtlFormula.EU { Meanwhile: CtlFormula.Now meanwhile } until when WitnessOf(until.Goal) is { } goal:
                return new LtlFormula.Until(new LtlFormula.Now(meanwhile.Condition), goal);

            // Two conjuncts that both look ahead may need two runs.
            case CtlFormula.Conjunction both when both.Left is CtlFormula.Now || both.Right is CtlFormula.Now:
                if (WitnessOf(both.Left) is { } left && WitnessOf(both.Right) is { } right)
                    return LtlFormula.And(left, right);
                return null;
            case CtlFormula.Negation { Operand: CtlFormula.Conjunction both }:
                if (
                    WitnessOf(CtlFormula.Not(both.Left)) is { } one
                    && WitnessOf(CtlFormula.Not(both.Right)) is { } other
                )
                    return LtlFormula.Or(one, other);
                return null;
            default:
                return null;
        }
    }

    private static Condition Or(Condition c, Condition d) =>
        Condition.Not(Condition.And(Condition.Not(c), Condition.Not(d)));
}
