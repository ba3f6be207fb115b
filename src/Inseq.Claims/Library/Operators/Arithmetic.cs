using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Arithmetic on intervals. The result holds every number that the operands could give. Where an operation is monotone
/// in each operand, the extremes lie at the four corners. Elsewhere the result is undecided.
/// </summary>
internal static class Arithmetic
{
    private const int BitLimit = 1_000_000;

    public static bool Covers(BinaryOperator binary) =>
        binary is BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Multiply
        || binary is BinaryOperator.Divide or BinaryOperator.Power;

    public static Interval Apply(BinaryOperator binary, Interval left, Interval right)
    {
        Exhibits shown = left.Exhibits.Then(right.Exhibits);
        if (left.IsExact && right.IsExact)
        {
            BigInteger exact = Apply(binary, left.Exact, right.Exact);
            return new Interval(exact, exact) { Exhibits = shown };
        }

        RequireMonotone(binary, left, right);
        BigInteger[] corners =
        [
            Apply(binary, left.Low.Finite, right.Low.Finite),
            Apply(binary, left.Low.Finite, right.High.Finite),
            Apply(binary, left.High.Finite, right.Low.Finite),
            Apply(binary, left.High.Finite, right.High.Finite),
        ];
        return new Interval(corners.Min(), corners.Max()) { Exhibits = shown, Reason = Interval.ReasonOf(left, right) };
    }

    /// <summary>Division that rounds down, also for negative numbers.</summary>
    public static BigInteger Divide(BigInteger dividend, BigInteger divisor)
    {
        if (divisor.IsZero)
            throw new InputException("division by zero");
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(dividend, divisor);
        bool wasRoundedUp = !remainder.IsZero && dividend.Sign != divisor.Sign;
        return wasRoundedUp ? quotient - 1 : quotient;
    }

    private static void RequireMonotone(BinaryOperator binary, Interval left, Interval right)
    {
        if (left.Low.IsInfinite || right.Low.IsInfinite)
            throw new InputException("infinity can be compared, but takes no part in arithmetic");
        if (left.High.IsInfinite)
            throw new UndecidedException(left.Reason);
        if (right.High.IsInfinite)
            throw new UndecidedException(right.Reason);

        bool isMonotone = binary switch
        {
            BinaryOperator.Divide => right.IsExact || right.Low.Finite > 0 || right.High.Finite < 0,
            BinaryOperator.Power => left.Low.Finite >= 1 && right.Low.Finite >= 0,
            _ => true,
        };
        if (!isMonotone)
            throw new UndecidedException(Interval.ReasonOf(left, right));
    }

    private static BigInteger Apply(BinaryOperator binary, BigInteger left, BigInteger right) =>
        binary switch
        {
            BinaryOperator.Add => left + right,
            BinaryOperator.Subtract => left - right,
            BinaryOperator.Multiply => Multiply(left, right),
            BinaryOperator.Divide => Divide(left, right),
            BinaryOperator.Power => Power(left, right),
            _ => throw new ArgumentOutOfRangeException(nameof(binary)),
        };

    private static BigInteger Multiply(BigInteger left, BigInteger right)
    {
        RequireSize(left.GetBitLength() + right.GetBitLength());
        return left * right;
    }

    private static BigInteger Power(BigInteger number, BigInteger exponent)
    {
        if (exponent < 0)
            throw new InputException("a power cannot have a negative exponent");
        RequireSize((BigInteger.Abs(number).GetBitLength() - 1) * exponent);

        // Only 0, 1 and -1 get here with a larger exponent, and for them its parity is all that counts.
        if (exponent > BitLimit)
            exponent = 2 + (exponent % 2);
        return BigInteger.Pow(number, (int)exponent);
    }

    private static void RequireSize(BigInteger bits)
    {
        if (bits > BitLimit)
            throw new InputException(Limits.Exceeded("the size of this number in bits", BitLimit));
    }
}
