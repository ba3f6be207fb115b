using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The expressions of a service in Promela, whose division rounds towards zero as that of C does.</summary>
internal sealed class PromelaExpressions(IReadOnlyList<PromelaVariable> variables)
{
    /// <summary>Rounding down repeats the operands, so the text of nested divisions grows exponentially.</summary>
    private const int MostCharacters = 100_000;

    /// <exception cref="InputException">Its divisions are nested too deeply.</exception>
    public string Text(ServiceExpression expression) =>
        expression switch
        {
            ServiceExpression.Number number => PromelaVariable.Number(number.Value),
            ServiceExpression.Truth truth => PromelaBool.Of(truth.Value),
            ServiceExpression.Variable variable => variables[variable.Index].Name,
            ServiceExpression.Negation negation => PromelaBool.Not(Text(negation.Operand)),
            ServiceExpression.Binary binary => Text(binary),
            ServiceExpression.Conditional choice =>
                $"({Text(choice.Condition)} -> {Text(choice.Then)} : {Text(choice.Else)})",
            _ => throw new UnreachableException(),
        };

    private static string Symbol(ServiceOperator operation) =>
        operation switch
        {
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
            ServiceOperator.Mod => "%",
            _ => throw new UnreachableException(),
        };

    /// <summary>The expression that says whether C's quotient is one more than that which is rounded down.</summary>
    private static string RoundsUp(string left, string right)
    {
        if (left.Length + right.Length > MostCharacters)
            throw new InputException("a service nests its divisions too deeply to be written in Promela");
        return $"({left} % {right} != 0 && ({left} < 0) != ({right} < 0))";
    }

    private string Text(ServiceExpression.Binary binary)
    {
        string left = Text(binary.Left);
        string right = Text(binary.Right);
        return binary.Operator switch
        {
            ServiceOperator.And => PromelaBool.All(left, right),
            ServiceOperator.Or => PromelaBool.Any(left, right),
            ServiceOperator.Divide when MayBeNegative(binary) => $"({left} / {right} - {RoundsUp(left, right)})",
            ServiceOperator.Mod when MayBeNegative(binary) => $"({left} % {right} + {right} * {RoundsUp(left, right)})",
            _ => $"({left} {Symbol(binary.Operator)} {right})",
        };
    }

    /// <summary>False only if the number is never negative, and neither are its operands.</summary>
    private bool MayBeNegative(ServiceExpression expression) =>
        expression switch
        {
            ServiceExpression.Number number => number.Value < 0,
            ServiceExpression.Variable variable => variables[variable.Index].Low < 0,
            ServiceExpression.Binary { Operator: not ServiceOperator.Subtract } binary => MayBeNegative(binary.Left)
                || MayBeNegative(binary.Right),
            _ => true,
        };
}
