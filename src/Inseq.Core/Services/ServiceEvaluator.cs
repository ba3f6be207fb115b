using System.Diagnostics;

namespace Inseq.Core;

/// <summary>Computes the expressions of a service.</summary>
internal static class ServiceEvaluator
{
    /// <summary>The value of the expression for these values of the variables.</summary>
    /// <exception cref="ArithmeticException">It has none; <see cref="Fault"/> says why.</exception>
    public static int ValueOf(ServiceExpression expression, int[] values) =>
        expression switch
        {
            ServiceExpression.Variable variable => values[variable.Index],
            ServiceExpression.Number number => number.Value,
            ServiceExpression.Truth truth => Bit(truth.Value),
            ServiceExpression.Binary binary => ValueOf(binary, values),
            ServiceExpression.Negation negation => Bit(!Holds(negation.Operand, values)),
            ServiceExpression.Conditional choice when Holds(choice.Condition, values) => ValueOf(choice.Then, values),
            ServiceExpression.Conditional choice => ValueOf(choice.Else, values),
            _ => throw new UnreachableException(),
        };

    public static bool Holds(ServiceExpression condition, int[] values) => ValueOf(condition, values) != 0;

    /// <summary>What an expression without a value does, as the predicate of a sentence.</summary>
    public static string Fault(ArithmeticException fault)
    {
        if (fault is DivideByZeroException)
            return "divides by zero";
        return "computes a number that does not fit in 32 bits";
    }

    private static int ValueOf(ServiceExpression.Binary binary, int[] values)
    {
        if (binary.Operator == ServiceOperator.And)
            return Bit(Holds(binary.Left, values) && Holds(binary.Right, values));
        if (binary.Operator == ServiceOperator.Or)
            return Bit(Holds(binary.Left, values) || Holds(binary.Right, values));

        long left = ValueOf(binary.Left, values);
        long right = ValueOf(binary.Right, values);
        long result = binary.Operator switch
        {
            ServiceOperator.Equal => Bit(left == right),
            ServiceOperator.Unequal => Bit(left != right),
            ServiceOperator.Less => Bit(left < right),
            ServiceOperator.AtMost => Bit(left <= right),
            ServiceOperator.Greater => Bit(left > right),
            ServiceOperator.AtLeast => Bit(left >= right),
            ServiceOperator.Add => left + right,
            ServiceOperator.Subtract => left - right,
            ServiceOperator.Multiply => left * right,
            ServiceOperator.Divide => (left - Mod(left, right)) / right,
            ServiceOperator.Mod => Mod(left, right),
            _ => throw new UnreachableException(),
        };
        return checked((int)result);
    }

    private static long Mod(long left, long right) => ((left % right) + right) % right;

    private static int Bit(bool value) => value ? 1 : 0;
}
