using System.Diagnostics.CodeAnalysis;

namespace Inseq.Checking;

/// <summary>
/// A statement about the present, with no temporal operator in it. <see cref="PlainSystem.Holds"/> gives its meaning.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "The connectives have their names from logic.")]
public abstract record Condition
{
    private Condition() { }

    /// <summary>Holds in every state.</summary>
    public static Condition True { get; } = new Always();

    /// <summary>The conditions in it that are no connectives, from left to right and perhaps more than once.</summary>
    public IEnumerable<Condition> Atoms =>
        this switch
        {
            Always => [],
            Negation negation => negation.Operand.Atoms,
            Conjunction both => both.Left.Atoms.Concat(both.Right.Atoms),
            _ => [this],
        };

    /// <summary>¬c. Two negations cancel.</summary>
    public static Condition Not(Condition c)
    {
        if (c is Negation negation)
            return negation.Operand;
        return new Negation(c);
    }

    /// <summary>c ∧ d.</summary>
    public static Condition And(Condition c, Condition d) => new Conjunction(c, d);

    /// <summary>All processes are S.</summary>
    public sealed record Terminated : Condition;

    /// <summary>No process can move, and not all are S.</summary>
    public sealed record Deadlock : Condition;

    /// <summary>Some process is D, though others may still move.</summary>
    public sealed record Aborted : Condition;

    /// <summary>Some process is about to do the action, even if a service lets it wait.</summary>
    public sealed record Does(string Action) : Condition;

    /// <summary>The next step is this action with this reply. It speaks of a run, so only LTL has it.</summary>
    public sealed record Replies(string Action, bool Reply) : Condition;

    /// <summary>A register or another flag of a service is true; see <see cref="ServiceReading.OfFlag"/>.</summary>
    public sealed record Holds(string Name) : Condition;

    /// <summary>The sum stands in the relation to 0.</summary>
    public sealed record Comparison(LinearSum Sum, Relation Relation) : Condition
    {
        internal bool HoldsIf(Func<Quantity, int> valueOf) =>
            HoldsAt(Sum.Constant + Sum.Terms.Sum(term => term.Factor * valueOf(term.Quantity)));

        internal bool HoldsAt(long sum) => Relation == Relation.Equal ? sum == 0 : sum <= 0;
    }

    internal sealed record Always : Condition;

    internal sealed record Negation(Condition Operand) : Condition;

    internal sealed record Conjunction(Condition Left, Condition Right) : Condition;
}

/// <summary>How a sum is compared with 0. The other comparisons are negations, or turn the sum round.</summary>
public enum Relation
{
    /// <summary>It is 0.</summary>
    Equal,

    /// <summary>It is at most 0.</summary>
    AtMost,
}
