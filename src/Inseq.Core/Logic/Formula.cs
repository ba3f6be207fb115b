using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// A CTL formula about a state of a thread. The nested types are the few operators that a <see cref="ModelChecker"/>
/// knows, and the methods define the others by them. S and D step to themselves, so every path is endless.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "The operators have their names from logic.")]
[Experimental(Plumbing.Id)]
public abstract record Formula
{
    private Formula() { }

    /// <summary>¬f. Two negations cancel.</summary>
    public static Formula Not(Formula f)
    {
        if (f is Negation negation)
            return negation.Operand;
        return new Negation(f);
    }

    /// <summary>f ∨ g.</summary>
    public static Formula Or(Formula f, Formula g) => Not(Neither(f, g));

    /// <summary>After either reply, f holds.</summary>
    public static Formula AX(Formula f) => Not(new EX(Not(f)));

    /// <summary>On some path, f holds at some time.</summary>
    public static Formula EF(Formula f) => new EU(new True(), f);

    /// <summary>On every path, f holds at some time.</summary>
    public static Formula AF(Formula f) => Not(new EG(Not(f)));

    /// <summary>On every path, f always holds.</summary>
    public static Formula AG(Formula f) => Not(EF(Not(f)));

    /// <summary>On every path, g holds at some time, and f holds until then.</summary>
    public static Formula AU(Formula f, Formula g)
    {
        Formula failsBeforeGoal = new EU(Not(g), Neither(f, g));
        return new And(Not(failsBeforeGoal), AF(g));
    }

    private static And Neither(Formula f, Formula g) => new(Not(f), Not(g));

    /// <summary>Holds in every state.</summary>
    public sealed record True : Formula;

    /// <summary>The state is S.</summary>
    public sealed record Terminated : Formula;

    /// <summary>The state is D.</summary>
    public sealed record Deadlock : Formula;

    /// <summary>The state has this action.</summary>
    public sealed record Does(string Action) : Formula;

    /// <summary>The operand does not hold. <see cref="Not"/> makes one.</summary>
    internal sealed record Negation(Formula Operand) : Formula;

    /// <summary>Both operands hold.</summary>
    public sealed record And(Formula Left, Formula Right) : Formula;

    /// <summary>The operand holds after some reply.</summary>
    public sealed record EX(Formula Operand) : Formula;

    /// <summary>The state acts, and the operand holds after the given reply.</summary>
    public sealed record After(bool Reply, Formula Operand) : Formula;

    /// <summary>On some path, the goal holds at some time, and the other operand holds until then.</summary>
    public sealed record EU(Formula Meanwhile, Formula Goal) : Formula;

    /// <summary>On some path, the operand always holds.</summary>
    public sealed record EG(Formula Operand) : Formula;
}
