using System.Numerics;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins for truth values and numbers.</summary>
internal static class NumberFunctions
{
    private const int LargestFactorial = 10_000;

    public static Builtin[] All() =>
        [
            Constant("true", Sort.Statement, "The statement that holds.", () => Truth.True),
            Constant("false", Sort.Statement, "The statement that fails.", () => Truth.False),
            Constant(
                "infinity",
                Sort.Number,
                "Greater than every integer. It can be compared, but takes no part in arithmetic.",
                () => Interval.Infinity
            ),
            Integer("min", [M, N], "The smaller number.", call => BigInteger.Min(call.BigInt(M), call.BigInt(N))),
            Integer("max", [M, N], "The larger number.", call => BigInteger.Max(call.BigInt(M), call.BigInt(N))),
            Integer("mod", [M, N], "The remainder of m / n, which has the sign of n.", Remainder),
            Integer("factorial", [N], "The product of the numbers from 1 to n.", Factorial),
        ];

    private static BigInteger Remainder(Call call)
    {
        BigInteger m = call.BigInt(M);
        BigInteger n = call.BigInt(N);
        return m - (n * Arithmetic.Divide(m, n));
    }

    private static BigInteger Factorial(Call call)
    {
        BigInteger product = 1;
        for (int factor = call.Int(N, most: LargestFactorial); factor > 1; factor--)
            product *= factor;
        return product;
    }
}
