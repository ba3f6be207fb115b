using System.Diagnostics;
using System.Numerics;

namespace Inseq.Checking;

/// <summary>Expands a term into a first automaton, whose states are sets of terms that must hold.</summary>
/// <remarks>
/// The laws f U g = g ∨ (f ∧ X (f U g)) and f R g = g ∧ (f ∨ X (f R g)) split a term into branches, and the branches
/// of a state's conjunction are its edges. A state accepts exactly the runs of which all its terms hold. With a term
/// f R g a state also has g, which the law expands anyway, so {G F a} and {G F a, F a} are one state. There can be
/// exponentially many states.
/// </remarks>
internal sealed class Tableau(Alphabet alphabet, TranslationBudget budget)
{
    private readonly Dictionary<LtlTerm, List<Branch>> expansions = [];
    private readonly Dictionary<LtlTerm, BigInteger> closures = [];
    private readonly Dictionary<LtlTerm, BigInteger> bits = [];
    private readonly List<LtlTerm> members = [];

    /// <summary>The edges of each state that is reachable from the term's, which is state 0.</summary>
    public List<DraftEdge>[] Explore(LtlTerm start)
    {
        List<BigInteger> states = [Closure(start)];
        Dictionary<BigInteger, int> numbers = new() { [states[0]] = 0 };
        List<List<DraftEdge>> edges = [];
        while (edges.Count < states.Count)
        {
            List<DraftEdge> leaving = [];
            foreach (Branch branch in Product([Branch.Free], Roots(states[edges.Count])))
            {
                if (numbers.TryAdd(branch.Next, states.Count))
                    states.Add(branch.Next);
                leaving.Add(new DraftEdge(branch.Label, numbers[branch.Next], branch.Promises));
            }
            edges.Add(leaving);
        }
        return [.. edges];
    }

    /// <summary>The terms of a state, without those that are expanded as part of another.</summary>
    private List<LtlTerm> Roots(BigInteger state)
    {
        // A term gets its bit after its parts, so the highest bit is always that of a root.
        List<LtlTerm> roots = [];
        while (!state.IsZero)
        {
            LtlTerm root = members[(int)state.GetBitLength() - 1];
            roots.Add(root);
            state &= ~Closure(root);
        }
        return roots;
    }

    /// <summary>The state in which the term must hold.</summary>
    private BigInteger Closure(LtlTerm term)
    {
        if (closures.TryGetValue(term, out BigInteger closure))
            return closure;

        budget.Descend();
        if (term.Kind == LtlOperator.Release)
            closure = Closure(term.Body) | BitOf(term);
        else if (term.Conjuncts.Length > 1)
            closure = term.Conjuncts.Aggregate(BigInteger.Zero, (set, part) => set | Closure(part));
        else if (term.Kind != LtlOperator.True)
            closure = BitOf(term);
        closures.Add(term, closure);
        return closure;
    }

    private BigInteger BitOf(LtlTerm term)
    {
        if (bits.TryAdd(term, BigInteger.One << members.Count))
            members.Add(term);
        return bits[term];
    }

    private List<Branch> Expansion(LtlTerm term)
    {
        if (expansions.TryGetValue(term, out List<Branch>? branches))
            return branches;

        budget.Descend();
        branches = term.Kind switch
        {
            LtlOperator.True => [Branch.Free],
            LtlOperator.False => [],
            _ when term.IsCondition => [Branch.Free with { Label = alphabet.LabelOf(term) }],
            LtlOperator.And => Product([Branch.Free], term.Parts),
            LtlOperator.Or => Branch.Needed(term.Parts.SelectMany(Expansion), budget),
            LtlOperator.Next => [Later(term.Body)],
            LtlOperator.Until => ExpandUntil(term),
            LtlOperator.Release => Product([.. Expansion(term.Parts[0]), Later(term)], term.Body.Conjuncts),
            _ => throw new UnreachableException(),
        };
        expansions.Add(term, branches);
        return branches;
    }

    private List<Branch> ExpandUntil(LtlTerm until)
    {
        Branch putOff = Later(until) with { Promises = BitOf(until) };
        return Branch.Needed([.. Expansion(until.Body), .. Product([putOff], until.Parts[0].Conjuncts)], budget);
    }

    private Branch Later(LtlTerm term) => Branch.Free with { Next = Closure(term) };

    /// <summary>The ways to take one of the branches and to make all the terms hold.</summary>
    private List<Branch> Product(List<Branch> branches, IEnumerable<LtlTerm> terms)
    {
        foreach (LtlTerm term in terms)
        {
            List<Branch> factor = Expansion(term);
            budget.Build((long)branches.Count * factor.Count);
            branches = Branch.Needed(branches.SelectMany(_ => factor, (left, right) => left.And(right)), budget);
        }
        return branches;
    }
}

/// <summary>An edge of an automaton in the making. A promise, as in <see cref="Branch"/>, is a missing mark.</summary>
internal readonly record struct DraftEdge(Label Label, int Target, BigInteger Promises);
