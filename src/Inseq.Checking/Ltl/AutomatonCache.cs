using System.Collections.Concurrent;

namespace Inseq.Checking;

/// <summary>Keeps the automata of recent formulas, since a claim may check one formula on very many threads.</summary>
internal sealed class AutomatonCache
{
    private const int MostFormulas = 128;

    /// <summary>Comparing formulas walks them as trees, which takes too long for one that shares many parts.</summary>
    private const int MostNodes = 1_000;

    private readonly ConcurrentDictionary<LtlFormula, BuchiAutomaton> automata = new();

    /// <summary>Any thread may call this.</summary>
    public BuchiAutomaton Get(LtlFormula formula, Func<BuchiAutomaton> translate)
    {
        if (NodesLeft(formula, MostNodes) < 0)
            return translate();
        if (automata.TryGetValue(formula, out BuchiAutomaton? known))
            return known;

        BuchiAutomaton automaton = translate();
        if (automata.Count >= MostFormulas)
            automata.Clear();
        return automata.GetOrAdd(formula, automaton);
    }

    /// <summary>Counts down for each node of a formula or a condition, and stops below 0.</summary>
    private static int NodesLeft(object part, int allowed)
    {
        int left = allowed - 1;
        if (left < 0)
            return left;
        return part switch
        {
            LtlFormula.Now now => NodesLeft(now.Condition, left),
            LtlFormula.Negation negation => NodesLeft(negation.Operand, left),
            LtlFormula.Next next => NodesLeft(next.Operand, left),
            LtlFormula.Until until => NodesLeft(until.Goal, NodesLeft(until.Meanwhile, left)),
            LtlFormula.Conjunction both => NodesLeft(both.Right, NodesLeft(both.Left, left)),
            Condition.Negation negation => NodesLeft(negation.Operand, left),
            Condition.Conjunction both => NodesLeft(both.Right, NodesLeft(both.Left, left)),
            _ => left,
        };
    }
}
