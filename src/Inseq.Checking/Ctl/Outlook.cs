using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Puts in words what a run cannot show, because it is true of all runs from the state where that one ends.
/// </summary>
internal static class Outlook
{
    private const int LongestCondition = 12;

    /// <summary>
    /// The remark on a run that ends where the formula is false. Null if the state itself shows that.
    /// </summary>
    public static string? WhereFalse(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.EU until when until.Meanwhile == CtlFormula.True =>
                $"after which no run comes to {Where(until.Goal)}",
            CtlFormula.EU until => $"after which no run comes to {Where(until.Goal)} in the way that U asks",
            CtlFormula.EG always => $"after which every run comes to {Where(CtlFormula.Not(always.Operand))}",
            CtlFormula.EX next => $"after which no step leads to {Where(next.Operand)}",
            _ => null,
        };

    private static string Where(CtlFormula formula)
    {
        if (formula is CtlFormula.Now now && !now.Condition.Atoms.Skip(LongestCondition).Any())
            return Text(now.Condition);
        return "a state that the inner formula asks for";
    }

    private static string Text(Condition condition) =>
        condition switch
        {
            Condition.Always => "true",
            Condition.Negation { Operand: Condition.Conjunction both } =>
                $"({Text(Condition.Not(both.Left))} or {Text(Condition.Not(both.Right))})",
            Condition.Negation { Operand: Condition.Comparison denied } => Text(denied, "!=", ">"),
            Condition.Negation negation => $"not {Text(negation.Operand)}",
            Condition.Conjunction both => $"({Text(both.Left)} and {Text(both.Right)})",
            Condition.Terminated => "terminated",
            Condition.Deadlock => "deadlock",
            Condition.Aborted => "aborted",
            Condition.Does does => $"does({ActionName.Spell(does.Action)})",
            Condition.Holds holds => $"holds({ActionName.Spell(holds.Name)})",
            Condition.Comparison comparison => Text(comparison, "==", "<="),
            _ => throw new UnreachableException(),
        };

    /// <summary>What is subtracted goes to the right side, as one would write it.</summary>
    private static string Text(Condition.Comparison comparison, string forEqual, string forAtMost)
    {
        string Side(int sign)
        {
            List<string> terms = [.. comparison.Sum.Terms.Where(term => sign * term.Factor > 0).Select(Text)];
            if (sign * comparison.Sum.Constant > 0)
                terms.Add($"{sign * comparison.Sum.Constant}");
            return string.Join(" + ", terms.DefaultIfEmpty("0"));
        }

        return $"{Side(1)} {(comparison.Relation == Relation.Equal ? forEqual : forAtMost)} {Side(-1)}";
    }

    private static string Text(LinearTerm term)
    {
        string factor = Math.Abs(term.Factor) == 1 ? "" : $"{Math.Abs(term.Factor)} * ";
        return term.Quantity switch
        {
            Quantity.Doing doing => $"{factor}doing({ActionName.Spell(doing.Action)})",
            Quantity.Variable variable => factor + ActionName.Spell(variable.Name),
            _ => throw new UnreachableException(),
        };
    }
}
