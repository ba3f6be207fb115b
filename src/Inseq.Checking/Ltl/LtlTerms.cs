using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>Makes each term once, and simplifies it on the way.</summary>
/// <remarks>
/// Every rule keeps the meaning. There are rules only for "and", X and U: "or" and R are their negations, and so get
/// the dual rules. For example, G a ∧ G b becomes G (a ∧ b), and therefore F a ∨ F b becomes F (a ∨ b).
/// </remarks>
internal sealed class LtlTerms
{
    /// <summary>The columns of a truth table over six atoms.</summary>
    private static readonly ulong[] Columns =
    [
        0xAAAA_AAAA_AAAA_AAAA,
        0xCCCC_CCCC_CCCC_CCCC,
        0xF0F0_F0F0_F0F0_F0F0,
        0xFF00_FF00_FF00_FF00,
        0xFFFF_0000_FFFF_0000,
        0xFFFF_FFFF_0000_0000,
    ];

    private readonly TranslationBudget budget;
    private readonly Dictionary<Condition, LtlTerm> atoms = [];
    private readonly Dictionary<Shape, LtlTerm> compounds = [];
    private int count;

    public LtlTerms(TranslationBudget budget)
    {
        this.budget = budget;
        True = Create(LtlOperator.True, [], atom: null, ulong.MaxValue, ulong.MaxValue);
    }

    public LtlTerm True { get; }

    public LtlTerm False => True.Not;

    public LtlTerm Atom(Condition atom)
    {
        if (atoms.TryGetValue(atom, out LtlTerm? term))
            return term;

        if (atoms.Count < Columns.Length)
            term = Create(LtlOperator.Atom, [], atom, Columns[atoms.Count], Columns[atoms.Count]);
        else
            term = Create(LtlOperator.Atom, [], atom, may: ulong.MaxValue, must: 0);
        atoms.Add(atom, term);
        return term;
    }

    public LtlTerm Next(LtlTerm operand)
    {
        if (operand.IgnoresPrefixes)
            return operand;
        if (operand.IsNegated)
            return Next(operand.Not).Not;
        return Compound(LtlOperator.Next, [operand], may: ulong.MaxValue, must: 0);
    }

    public LtlTerm Until(LtlTerm meanwhile, LtlTerm goal)
    {
        budget.Descend();
        if (goal.IsEventual || meanwhile == False || meanwhile == goal)
            return goal;
        if (goal.Kind == LtlOperator.Until && goal.Parts[0] == meanwhile)
            return goal;
        if (meanwhile == goal.Not || (meanwhile == True && goal.Kind == LtlOperator.Until))
            return F(meanwhile == True ? goal.Body : goal);
        if (goal.Kind == LtlOperator.Next && meanwhile.Kind == LtlOperator.Next)
            return Next(Until(meanwhile.Body, goal.Body));
        if (goal.Kind == LtlOperator.Next && meanwhile.IgnoresPrefixes)
            return Next(Until(meanwhile, goal.Body));
        return Compound(LtlOperator.Until, [meanwhile, goal], meanwhile.May | goal.May, goal.Must);
    }

    public LtlTerm And(IEnumerable<LtlTerm> operands)
    {
        budget.Descend();
        HashSet<LtlTerm> parts = [.. operands.SelectMany(Flattened)];
        parts.Remove(True);
        if (parts.Any(part => parts.Contains(part.Not)))
            return False;

        if (!parts.All(part => part.IsCondition))
        {
            Gather(parts, part => part.IsCondition, And);
            Gather(parts, part => part.Kind == LtlOperator.Next, all => Next(AndOfBodies(all)));
            Gather(parts, part => part.IsG, all => G(AndOfBodies(all)));
            Gather(parts, part => part.IsF && part.Body.IsLasting, all => F(AndOfBodies(all)));
            parts.Remove(True);
        }
        return Conjunction([.. parts.OrderBy(part => part.Number)]);
    }

    private static IEnumerable<LtlTerm> Flattened(LtlTerm term) =>
        term.Kind == LtlOperator.And ? term.Parts.SelectMany(Flattened) : [term];

    /// <summary>Replaces the parts of one form by a single term that means their conjunction.</summary>
    private static void Gather(HashSet<LtlTerm> parts, Func<LtlTerm, bool> hasForm, Func<LtlTerm[], LtlTerm> join)
    {
        LtlTerm[] alike = [.. parts.Where(hasForm)];
        if (alike.Length < 2)
            return;
        parts.ExceptWith(alike);
        parts.Add(join(alike));
    }

    private LtlTerm F(LtlTerm operand) => Until(True, operand);

    private LtlTerm G(LtlTerm operand) => F(operand.Not).Not;

    private LtlTerm AndOfBodies(LtlTerm[] terms) => And(terms.Select(term => term.Body));

    private LtlTerm Conjunction(ImmutableArray<LtlTerm> parts)
    {
        if (parts.Length == 1)
            return parts[0];

        ulong may = parts.Aggregate(ulong.MaxValue, (table, part) => table & part.May);
        ulong must = parts.Aggregate(ulong.MaxValue, (table, part) => table & part.Must);
        return Compound(LtlOperator.And, parts, may, must);
    }

    private LtlTerm Compound(LtlOperator kind, ImmutableArray<LtlTerm> parts, ulong may, ulong must)
    {
        if (may == 0)
            return False;
        if (must == ulong.MaxValue)
            return True;

        budget.Build(parts.Length);
        var shape = new Shape(kind, parts);
        if (!compounds.TryGetValue(shape, out LtlTerm? term))
        {
            term = Create(kind, parts, atom: null, may, must);
            compounds.Add(shape, term);
        }
        return term;
    }

    private LtlTerm Create(LtlOperator kind, ImmutableArray<LtlTerm> parts, Condition? atom, ulong may, ulong must)
    {
        var term = new LtlTerm(count, kind, parts, atom, may, must);
        count += 2;
        return term;
    }

    private readonly record struct Shape(LtlOperator Kind, ImmutableArray<LtlTerm> Parts)
    {
        public bool Equals(Shape other) => Kind == other.Kind && Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate((int)Kind, HashCode.Combine);
    }
}
