using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>The outermost operator of a term.</summary>
internal enum LtlOperator
{
    True,
    False,
    Atom,
    NotAtom,
    And,
    Or,
    Next,
    Until,
    Release,
}

/// <summary>
/// An LTL formula in which only atoms are negated. <see cref="LtlTerms"/> makes each term once, together with its
/// negation, so terms are compared by reference.
/// </summary>
internal sealed class LtlTerm
{
    /// <summary>Makes a term, whose number is even, and its negation, which has the next number.</summary>
    public LtlTerm(int number, LtlOperator kind, ImmutableArray<LtlTerm> parts, Condition? atom, ulong may, ulong must)
    {
        Number = number;
        Kind = kind;
        Parts = parts;
        Atom = atom;
        May = may;
        IsCondition = kind is not (LtlOperator.Next or LtlOperator.Until) && parts.All(part => part.IsCondition);
        IsEventual = HasEventualForm();
        Not = new LtlTerm(this, ~must);
    }

    private LtlTerm(LtlTerm negated, ulong may)
    {
        Number = negated.Number + 1;
        Kind = Dual(negated.Kind);
        Parts = [.. negated.Parts.Select(part => part.Not)];
        May = may;
        IsCondition = negated.IsCondition;
        IsEventual = HasEventualForm();
        Not = negated;
    }

    public int Number { get; }

    public LtlOperator Kind { get; }

    public ImmutableArray<LtlTerm> Parts { get; }

    /// <summary>The atom that it is, if any.</summary>
    public Condition? Atom { get; }

    public LtlTerm Not { get; }

    /// <summary>Whether this is the second of the pair.</summary>
    public bool IsNegated => Number % 2 == 1;

    /// <summary>Whether it has no temporal operator.</summary>
    public bool IsCondition { get; }

    /// <summary>
    /// A truth table over the formula's first six atoms. It has a bit for each of their 64 valuations, which is clear
    /// only if the term fails under that valuation, whatever else is the case.
    /// </summary>
    public ulong May { get; }

    /// <summary>The valuations of those atoms under which the term is sure to hold.</summary>
    public ulong Must => ~Not.May;

    /// <summary>Whether its form shows that it means the same as F of it.</summary>
    public bool IsEventual { get; }

    /// <summary>Whether its form shows that it means the same as G of it.</summary>
    public bool IsLasting => Not.IsEventual;

    /// <summary>Whether no finite part of a run matters to it, as with G F a.</summary>
    public bool IgnoresPrefixes => IsEventual && IsLasting;

    public bool IsF => Kind == LtlOperator.Until && Parts[0].Kind == LtlOperator.True;

    public bool IsG => Not.IsF;

    /// <summary>The operand of X, F or G, or the right one of U or R.</summary>
    public LtlTerm Body => Parts[^1];

    /// <summary>The terms whose conjunction it is. A condition stays whole.</summary>
    public ImmutableArray<LtlTerm> Conjuncts => Kind == LtlOperator.And && !IsCondition ? Parts : [this];

    private static LtlOperator Dual(LtlOperator kind) =>
        kind switch
        {
            LtlOperator.True => LtlOperator.False,
            LtlOperator.Atom => LtlOperator.NotAtom,
            LtlOperator.And => LtlOperator.Or,
            LtlOperator.Until => LtlOperator.Release,
            LtlOperator.Next => LtlOperator.Next,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private bool HasEventualForm() =>
        Kind switch
        {
            LtlOperator.Atom or LtlOperator.NotAtom => false,
            LtlOperator.Until or LtlOperator.Release => IsF || Body.IsEventual,
            _ => Parts.All(part => part.IsEventual),
        };
}
