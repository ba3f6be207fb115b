namespace Inseq.Checking;

/// <summary>Turns a formula into a term. A part that the formula shares is visited once.</summary>
internal sealed class NormalForm(TranslationBudget budget)
{
    private readonly LtlTerms terms = new(budget);

    /// <summary>By reference, since the equality of records would walk through shared parts again and again.</summary>
    private readonly Dictionary<object, LtlTerm> known = new(ReferenceEqualityComparer.Instance);

    public LtlTerm Of(LtlFormula formula) => TermOf(formula);

    /// <summary>The operands of a conjunction of any length and bracketing, from left to right.</summary>
    private static List<object> Conjuncts(object conjunction)
    {
        List<object> conjuncts = [];
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Stack<object> pending = new([conjunction]);
        while (pending.TryPop(out object? part))
        {
            if (!seen.Add(part))
                continue;
            switch (part)
            {
                case LtlFormula.Conjunction both:
                    pending.Push(both.Right);
                    pending.Push(both.Left);
                    break;
                case Condition.Conjunction both:
                    pending.Push(both.Right);
                    pending.Push(both.Left);
                    break;
                default:
                    conjuncts.Add(part);
                    break;
            }
        }
        return conjuncts;
    }

    /// <param name="part">A formula or a condition.</param>
    private LtlTerm TermOf(object part)
    {
        if (known.TryGetValue(part, out LtlTerm? term))
            return term;

        budget.Descend();
        term = part switch
        {
            LtlFormula.Now now => TermOf(now.Condition),
            LtlFormula.Negation negation => TermOf(negation.Operand).Not,
            LtlFormula.Next next => terms.Next(TermOf(next.Operand)),
            LtlFormula.Until until => terms.Until(TermOf(until.Meanwhile), TermOf(until.Goal)),
            LtlFormula.Conjunction or Condition.Conjunction => terms.And(Conjuncts(part).ConvertAll(TermOf)),
            Condition.Always => terms.True,
            Condition.Negation negation => TermOf(negation.Operand).Not,
            _ => terms.Atom((Condition)part),
        };
        known.Add(part, term);
        return term;
    }
}
