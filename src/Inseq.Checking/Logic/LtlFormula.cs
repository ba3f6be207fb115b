using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Inseq.Checking;

/// <summary>
/// An LTL formula about an endless run. The nested types are the few operators that the checkers know, and the methods
/// define the others by them. Connectives between conditions give one condition, which an automaton reads as a whole.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "The operators have their names from logic.")]
public abstract record LtlFormula
{
    private LtlFormula() { }

    /// <summary>Holds of every run.</summary>
    public static LtlFormula True { get; } = new Now(Condition.True);

    /// <summary>The conditions in it, from left to right. Those of a shared part come only once.</summary>
    public IEnumerable<Condition> Conditions
    {
        get
        {
            HashSet<LtlFormula> seen = new(ReferenceEqualityComparer.Instance);
            Stack<LtlFormula> pending = new([this]);
            while (pending.TryPop(out LtlFormula? part))
            {
                if (!seen.Add(part))
                    continue;
                if (part is Now now)
                    yield return now.Condition;
                foreach (LtlFormula operand in OperandsOf(part).Reverse())
                    pending.Push(operand);
            }
        }
    }

    /// <summary>¬f. Two negations cancel.</summary>
    public static LtlFormula Not(LtlFormula f) =>
        f switch
        {
            Now now => new Now(Condition.Not(now.Condition)),
            Negation negation => negation.Operand,
            _ => new Negation(f),
        };

    /// <summary>f ∧ g.</summary>
    public static LtlFormula And(LtlFormula f, LtlFormula g)
    {
        if (f is Now left && g is Now right)
            return new Now(Condition.And(left.Condition, right.Condition));
        return new Conjunction(f, g);
    }

    /// <summary>f ∨ g.</summary>
    public static LtlFormula Or(LtlFormula f, LtlFormula g) => Not(And(Not(f), Not(g)));

    /// <summary>At some time, f holds.</summary>
    public static LtlFormula F(LtlFormula f) => new Until(True, f);

    /// <summary>From now on, f always holds.</summary>
    public static LtlFormula G(LtlFormula f) => Not(F(Not(f)));

    /// <summary>f W g: f holds until g does, or else forever.</summary>
    public static LtlFormula W(LtlFormula f, LtlFormula g) => Not(new Until(Not(g), And(Not(f), Not(g))));

    /// <summary>f R g: g holds up to and including the first time that f does, or else forever.</summary>
    public static LtlFormula R(LtlFormula f, LtlFormula g) => Not(new Until(Not(f), Not(g)));

    private static LtlFormula[] OperandsOf(LtlFormula f) =>
        f switch
        {
            Now => [],
            Negation negation => [negation.Operand],
            Next next => [next.Operand],
            Conjunction both => [both.Left, both.Right],
            Until until => [until.Meanwhile, until.Goal],
            _ => throw new UnreachableException(),
        };

    /// <summary>The condition holds of the run's first state and first step.</summary>
    public sealed record Now(Condition Condition) : LtlFormula;

    /// <summary>X f: the operand holds after the first step.</summary>
    public sealed record Next(LtlFormula Operand) : LtlFormula;

    /// <summary>f U g: the goal holds at some time, and the other operand holds until then.</summary>
    public sealed record Until(LtlFormula Meanwhile, LtlFormula Goal) : LtlFormula;

    internal sealed record Negation(LtlFormula Operand) : LtlFormula;

    internal sealed record Conjunction(LtlFormula Left, LtlFormula Right) : LtlFormula;
}
