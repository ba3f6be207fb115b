using System.Diagnostics;

namespace Inseq.Checking;

/// <summary>A formula for Spin's own translator, so that the second opinion owes nothing to ours.</summary>
/// <remarks>
/// X commutes with every other operator, so it can be pushed down to the conditions. There
/// <see cref="PromelaHistory"/> takes its place.
/// </remarks>
internal sealed class LtlBlock(PromelaModel model, LtlFormula formula)
{
    /// <summary>The time of Spin's translator grows steeply with the number of temporal operators.</summary>
    private const int MostOperators = 6;

    /// <summary>Each step of delay may multiply the number of states.</summary>
    private const int MostDelay = 4;

    /// <summary>Spin reads a formula into buffers of a fixed size, after it has added many brackets.</summary>
    private const int MostCharacters = 400;

    /// <summary>How many steps the formula looks ahead, and so by how many the claim runs late.</summary>
    public int Delay { get; } = Lookahead(formula);

    /// <summary>Whether Spin can be expected to read the formula, and to translate it soon.</summary>
    public bool SuitsSpin()
    {
        if (Operators(formula) > MostOperators || Delay > MostDelay)
            return false;

        // In a formula, Spin takes the arrow of a conditional expression for an implication.
        string conditions = string.Join(" && ", formula.Conditions.Select(model.Conditions.Text));
        return conditions.Length <= MostCharacters && !conditions.Contains("->", StringComparison.Ordinal);
    }

    /// <summary>The formula without X, in which each condition is what the function makes of its expression.</summary>
    public string Text(Func<string, string> spell)
    {
        if (Delay == 0)
            return Text(formula, ahead: 0, spell);

        // Spin negates the formula, and is far quicker if that leaves the wait as a plain U.
        string hasWaited = spell(model.History.HasWaited(Delay));
        string fails = Text(LtlFormula.Not(formula), ahead: 0, spell);
        return $"(!(!{hasWaited} U ({hasWaited} && {fails})))";
    }

    public string[] Lines(string name) => [$"ltl {name} {{ {Text(expression => expression)} }}"];

    private static int Lookahead(LtlFormula f) =>
        f switch
        {
            LtlFormula.Now now => now.Condition.Atoms.OfType<Condition.Replies>().Any() ? 1 : 0,
            LtlFormula.Next next => 1 + Lookahead(next.Operand),
            _ => Parts(f).Max(Lookahead),
        };

    private static int Operators(LtlFormula f) => (f is LtlFormula.Until ? 1 : 0) + Parts(f).Sum(Operators);

    private static LtlFormula[] Parts(LtlFormula f) =>
        f switch
        {
            LtlFormula.Negation negation => [negation.Operand],
            LtlFormula.Next next => [next.Operand],
            LtlFormula.Conjunction both => [both.Left, both.Right],
            LtlFormula.Until until => [until.Meanwhile, until.Goal],
            _ => [],
        };

    private string Text(LtlFormula f, int ahead, Func<string, string> spell)
    {
        string Part(LtlFormula part) => Text(part, ahead, spell);
        string Negated(LtlFormula part) => Part(LtlFormula.Not(part));

        return f switch
        {
            LtlFormula.Now now => spell(model.History.Ago(model.Conditions.Text(now.Condition), Delay - ahead)),
            LtlFormula.Next next => Text(next.Operand, ahead + 1, spell),
            LtlFormula.Conjunction both => $"({Part(both.Left)} && {Part(both.Right)})",
            LtlFormula.Until until when until.Meanwhile == LtlFormula.True => $"(<> {Part(until.Goal)})",
            LtlFormula.Until until => $"({Part(until.Meanwhile)} U {Part(until.Goal)})",
            LtlFormula.Negation { Operand: LtlFormula.Until until } when until.Meanwhile == LtlFormula.True =>
                $"([] {Negated(until.Goal)})",
            LtlFormula.Negation { Operand: LtlFormula.Conjunction both } =>
                $"({Negated(both.Left)} || {Negated(both.Right)})",
            LtlFormula.Negation negation => $"(!({Part(negation.Operand)}))",
            _ => throw new UnreachableException(),
        };
    }
}
