using System.Collections.Immutable;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Translates an LTL formula into an automaton that accepts exactly the runs of which it holds.</summary>
/// <remarks>
/// The formula is simplified (<see cref="LtlTerms"/>) and expanded (<see cref="Tableau"/>). Then useless states and
/// marks go (<see cref="MarkAssignment"/>), and equivalent states are merged (<see cref="StateMerging"/>).
/// <see cref="LassoEvaluation"/> is the plain twin. The automaton relies on its letters being true to the connectives:
/// it may assume that a holds where the condition a ∧ b does.
/// </remarks>
internal static class LtlTranslation
{
    private static readonly AutomatonCache Cache = new();

    /// <summary>The formula's automaton. Asking again for an equal formula is cheap.</summary>
    /// <exception cref="UndecidedException">It would be too large.</exception>
    public static BuchiAutomaton Of(LtlFormula formula, CancellationToken cancellation = default) =>
        Cache.Get(formula, () => Translate(formula, cancellation));

    /// <summary>The same without the cache.</summary>
    public static BuchiAutomaton Translate(LtlFormula formula, CancellationToken cancellation = default)
    {
        var budget = new TranslationBudget(cancellation);
        var alphabet = new Alphabet(budget);
        List<DraftEdge>[] edges = new Tableau(alphabet, budget).Explore(new NormalForm(budget).Of(formula));

        // Merging can show more marks to be useless, and the other way round.
        while (true)
        {
            int states = edges.Length;
            StateMerging.FreeUniversalStates(edges, budget);
            int markCount = MarkAssignment.Apply(edges, budget);
            edges = StateMerging.Quotient(edges, budget);
            if (edges.Length == states)
                return Finished(edges, markCount, alphabet);
        }
    }

    /// <summary>Turns promises into marks, and keeps only the conditions that some edge still reads.</summary>
    private static BuchiAutomaton Finished(List<DraftEdge>[] edges, int markCount, Alphabet alphabet)
    {
        ulong read = edges.SelectMany(all => all).Aggregate(0UL, (set, e) => set | e.Label.Holding | e.Label.Failing);
        int[] kept = [.. Enumerable.Range(0, TranslationBudget.MostBits).Where(index => (read >> index & 1) == 1)];
        ulong allMarks = (ulong)((UInt128.One << markCount) - 1);

        BuchiEdge Finish(DraftEdge edge) =>
            new(
                Packed(edge.Label.Holding, kept),
                Packed(edge.Label.Failing, kept),
                edge.Target,
                allMarks & ~(ulong)edge.Promises
            );

        return new BuchiAutomaton(
            [.. kept.Select(alphabet.ConditionAt)],
            markCount,
            [.. edges.Select(leaving => leaving.Select(Finish).ToImmutableArray())]
        )
        {
            Universal = UniversalState(edges),
        };
    }

    private static ulong Packed(ulong set, int[] kept)
    {
        ulong packed = 0;
        for (int index = 0; index < kept.Length; index++)
            packed |= (set >> kept[index] & 1) << index;
        return packed;
    }

    private static int? UniversalState(List<DraftEdge>[] edges)
    {
        for (int state = 0; state < edges.Length; state++)
        {
            if (edges[state].SequenceEqual([StateMerging.FreeLoop(state)]))
                return state;
        }
        return null;
    }
}
