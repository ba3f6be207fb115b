namespace Inseq.Core;

/// <summary>A CTL formula, in the few operators that define the others. S and D step to themselves.</summary>
internal abstract record Formula
{
    public static Formula Not(Formula f) => f is Negation negation ? negation.Operand : new Negation(f);

    public static Formula Or(Formula f, Formula g) => Not(new And(Not(f), Not(g)));

    public static Formula AX(Formula f) => Not(new EX(Not(f)));

    public static Formula EF(Formula f) => new EU(new True(), f);

    public static Formula AF(Formula f) => Not(new EG(Not(f)));

    public static Formula AG(Formula f) => Not(EF(Not(f)));

    public static Formula AU(Formula f, Formula g) => new And(Not(new EU(Not(g), new And(Not(f), Not(g)))), AF(g));

    internal sealed record True : Formula;

    internal sealed record Terminated : Formula;

    internal sealed record Deadlock : Formula;

    internal sealed record Does(string Action) : Formula;

    internal sealed record Negation(Formula Operand) : Formula;

    internal sealed record And(Formula Left, Formula Right) : Formula;

    internal sealed record EX(Formula Operand) : Formula;

    /// <summary>The state acts, and the operand holds after the given reply.</summary>
    internal sealed record After(bool Reply, Formula Operand) : Formula;

    internal sealed record EU(Formula Meanwhile, Formula Goal) : Formula;

    internal sealed record EG(Formula Operand) : Formula;
}
