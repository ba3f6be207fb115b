using System.Diagnostics.CodeAnalysis;

namespace Inseq.Checking;

/// <summary>
/// A CTL formula about a state. The nested types are the few operators that the checkers know, and the methods define
/// the others by them. Connectives between conditions give one condition. Every path is endless.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "The operators have their names from logic.")]
public abstract record CtlFormula
{
    private CtlFormula() { }

    /// <summary>Holds in every state.</summary>
    public static CtlFormula True { get; } = new Now(Condition.True);

    /// <summary>¬f. Two negations cancel.</summary>
    public static CtlFormula Not(CtlFormula f) =>
        f switch
        {
            Now now => new Now(Condition.Not(now.Condition)),
            Negation negation => negation.Operand,
            _ => new Negation(f),
        };

    /// <summary>f ∧ g.</summary>
    public static CtlFormula And(CtlFormula f, CtlFormula g)
    {
        if (f is Now left && g is Now right)
            return new Now(Condition.And(left.Condition, right.Condition));
        return new Conjunction(f, g);
    }

    /// <summary>f ∨ g.</summary>
    public static CtlFormula Or(CtlFormula f, CtlFormula g) => Not(Neither(f, g));

    /// <summary>After every step, f holds.</summary>
    public static CtlFormula AX(CtlFormula f) => Not(new EX(Not(f)));

    /// <summary>On some path, f holds at some time.</summary>
    public static CtlFormula EF(CtlFormula f) => new EU(True, f);

    /// <summary>On every path, f holds at some time.</summary>
    public static CtlFormula AF(CtlFormula f) => Not(new EG(Not(f)));

    /// <summary>On every path, f always holds.</summary>
    public static CtlFormula AG(CtlFormula f) => Not(EF(Not(f)));

    /// <summary>On every path, g holds at some time, and f holds until then.</summary>
    public static CtlFormula AU(CtlFormula f, CtlFormula g)
    {
        CtlFormula failsBeforeGoal = new EU(Not(g), Neither(f, g));
        return And(Not(failsBeforeGoal), AF(g));
    }

    /// <summary>The formula and all its subformulas. One that is shared comes once.</summary>
    internal IEnumerable<CtlFormula> Parts()
    {
        var seen = new HashSet<CtlFormula>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<CtlFormula>([this]);
        while (waiting.TryPop(out CtlFormula? part))
        {
            if (!seen.Add(part))
                continue;
            yield return part;
            foreach (CtlFormula operand in part.Operands())
                waiting.Push(operand);
        }
    }

    private CtlFormula[] Operands() =>
        this switch
        {
            Negation negation => [negation.Operand],
            Conjunction both => [both.Left, both.Right],
            EX next => [next.Operand],
            After after => [after.Operand],
            EU until => [until.Meanwhile, until.Goal],
            EG always => [always.Operand],
            _ => [],
        };

    private static CtlFormula Neither(CtlFormula f, CtlFormula g) => And(Not(f), Not(g));

    /// <summary>The condition holds in the state. It has no <see cref="Condition.Replies"/> in it.</summary>
    public sealed record Now(Condition Condition) : CtlFormula;

    /// <summary>The operand holds after some step.</summary>
    public sealed record EX(CtlFormula Operand) : CtlFormula;

    /// <summary>The operand holds after some step in which an action gets the given reply.</summary>
    public sealed record After(bool Reply, CtlFormula Operand) : CtlFormula
    {
        internal bool Admits(SystemStep step) => step == SystemStep.Answered(step.Process, Reply);
    }

    /// <summary>On some path, the goal holds at some time, and the other operand holds until then.</summary>
    public sealed record EU(CtlFormula Meanwhile, CtlFormula Goal) : CtlFormula;

    /// <summary>On some path, the operand always holds. In a fair system the path must be fair.</summary>
    public sealed record EG(CtlFormula Operand) : CtlFormula;

    internal sealed record Negation(CtlFormula Operand) : CtlFormula;

    internal sealed record Conjunction(CtlFormula Left, CtlFormula Right) : CtlFormula;
}
