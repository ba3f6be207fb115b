namespace Inseq.Checking;

/// <summary>Gives a bit to each condition that an automaton reads. A condition and its negation share one.</summary>
internal sealed class Alphabet(TranslationBudget budget)
{
    private readonly List<LtlTerm> terms = [];
    private readonly Dictionary<LtlTerm, Condition> conditions = [];

    public Label LabelOf(LtlTerm condition)
    {
        if (condition.IsNegated)
            return new Label(Holding: 0, Failing: BitOf(condition.Not), condition.May, condition.Must);
        return new Label(Holding: BitOf(condition), Failing: 0, condition.May, condition.Must);
    }

    public Condition ConditionAt(int index) => ConditionOf(terms[index]);

    private ulong BitOf(LtlTerm term)
    {
        if (!terms.Contains(term))
            terms.Add(term);
        TranslationBudget.RequireBits(terms.Count, "conditions");
        return 1UL << terms.IndexOf(term);
    }

    private Condition ConditionOf(LtlTerm term)
    {
        if (conditions.TryGetValue(term, out Condition? condition))
            return condition;

        budget.Descend();
        if (term.IsNegated)
            condition = Condition.Not(ConditionOf(term.Not));
        else
            condition = term.Atom ?? AllOf(term.Parts.AsSpan());
        conditions.Add(term, condition);
        return condition;
    }

    /// <summary>Halves the parts, so that a long conjunction is not a deep one.</summary>
    private Condition AllOf(ReadOnlySpan<LtlTerm> parts)
    {
        if (parts.Length == 1)
            return ConditionOf(parts[0]);
        int half = (parts.Length + 1) / 2;
        return Condition.And(AllOf(parts[..half]), AllOf(parts[half..]));
    }
}
