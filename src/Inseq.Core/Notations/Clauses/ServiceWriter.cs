using System.Diagnostics;
using System.Globalization;

namespace Inseq.Core;

/// <summary>Spells the parts of a service with variables, with no more brackets than they need.</summary>
internal sealed class ServiceWriter(IReadOnlyList<ServiceVariable> variables)
{
    /// <summary>How tightly a form binds, from the loosest on.</summary>
    private enum Level
    {
        Conditional,
        Or,
        And,
        Not,
        Comparison,
        Sum,
        Product,
        Operand,
    }

    public static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Range(ServiceVariable variable) => $"{Digits(variable.Low)}..{Digits(variable.High)}";

    public static string Sign(ServiceOperator binary) =>
        binary switch
        {
            ServiceOperator.Or => "or",
            ServiceOperator.And => "and",
            ServiceOperator.Equal => "==",
            ServiceOperator.Unequal => "!=",
            ServiceOperator.Less => "<",
            ServiceOperator.AtMost => "<=",
            ServiceOperator.Greater => ">",
            ServiceOperator.AtLeast => ">=",
            ServiceOperator.Add => "+",
            ServiceOperator.Subtract => "-",
            ServiceOperator.Multiply => "*",
            ServiceOperator.Divide => "/",
            ServiceOperator.Mod => "mod",
            _ => throw new UnreachableException(),
        };

    public IEnumerable<string> Clauses(IReadOnlyList<int> start, IEnumerable<ServiceRule> rules) =>
        variables.Zip(start, Declaration).Concat(rules.Select(Clause));

    /// <summary>The values as in <c>n = 2, seen = true</c>.</summary>
    public string State(int[] values) =>
        string.Join(", ", variables.Zip(values, (variable, value) => $"{variable.Name} = {Value(variable, value)}"));

    public string Spell(ServiceExpression expression) =>
        expression switch
        {
            ServiceExpression.Number number => Digits(number.Value),
            ServiceExpression.Truth truth => Wording.Reply(truth.Value),
            ServiceExpression.Variable variable => variables[variable.Index].Name,
            ServiceExpression.Negation negation => $"not {Operand(negation.Operand, Level.Not)}",
            ServiceExpression.Binary binary => Spell(binary),
            ServiceExpression.Conditional choice =>
                $"if {Spell(choice.Condition)} then {Spell(choice.Then)} else {Spell(choice.Else)}",
            _ => throw new UnreachableException(),
        };

    private static string Value(ServiceVariable variable, int value) =>
        variable.IsBoolean ? Wording.Reply(value == 1) : Digits(value);

    private static string Declaration(ServiceVariable variable, int start)
    {
        if (variable.IsBoolean)
            return $"var {variable.Name} = {Value(variable, start)}";
        if (start == variable.Low)
            return $"var {variable.Name} in {Range(variable)}";
        return $"var {variable.Name} in {Range(variable)} = {Value(variable, start)}";
    }

    private static Level LevelOf(ServiceExpression expression) =>
        expression switch
        {
            ServiceExpression.Conditional => Level.Conditional,
            ServiceExpression.Negation => Level.Not,
            ServiceExpression.Binary binary => LevelOf(binary.Operator),
            _ => Level.Operand,
        };

    private static Level LevelOf(ServiceOperator binary) =>
        binary switch
        {
            ServiceOperator.Or => Level.Or,
            ServiceOperator.And => Level.And,
            ServiceOperator.Add or ServiceOperator.Subtract => Level.Sum,
            ServiceOperator.Multiply or ServiceOperator.Divide => Level.Product,
            ServiceOperator.Mod => Level.Operand,
            _ => Level.Comparison,
        };

    private string Clause(ServiceRule rule)
    {
        string request = ActionName.Spell(rule.Method);
        if (rule.Guard is not ServiceExpression.Truth { Value: true })
            request += $" when {Spell(rule.Guard)}";
        if (rule.Reply is null)
            return $"{request} -> wait";

        IEnumerable<string> updates = rule.Updates.Select(update =>
            $"; {variables[update.Variable].Name} := {Spell(update.Value)}"
        );
        return $"{request} -> {Spell(rule.Reply)}{string.Concat(updates)}";
    }

    private string Spell(ServiceExpression.Binary binary)
    {
        if (binary.Operator == ServiceOperator.Mod)
            return $"mod({Spell(binary.Left)}, {Spell(binary.Right)})";

        // Operators group to the left, but comparisons do not chain.
        Level level = LevelOf(binary.Operator);
        Level left = level == Level.Comparison ? Level.Sum : level;
        return $"{Operand(binary.Left, left)} {Sign(binary.Operator)} {Operand(binary.Right, level + 1)}";
    }

    private string Operand(ServiceExpression operand, Level least)
    {
        if (LevelOf(operand) < least)
            return $"({Spell(operand)})";
        return Spell(operand);
    }
}
