using System.Globalization;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// A number, known to lie between two bounds. Most are exact; a search that is still open gives a wider one. A null
/// bound is infinity, the length of a program that does not exist.
/// </summary>
internal sealed record Interval(BigInteger? Low, BigInteger? High)
{
    private const int BitLimit = 1_000_000;

    public static Interval Infinity { get; } = new(null, null);

    public Evidence Evidence { get; init; }

    /// <summary>Why the bounds are apart.</summary>
    public string Reason { get; init; } = "";

    public IEnumerable<Exhibit> Exhibits { get; init; } = [];

    /// <exception cref="UndecidedException">The bounds are apart.</exception>
    public BigInteger Exact =>
        Low is not { } low ? throw new InputException("this needs a finite number")
        : low == High ? low
        : throw new UndecidedException($"this needs an exact number, and {Reason}");

    public static Interval Of(BigInteger value) => new(value, value);

    public static Interval Combine(string symbol, Interval a, Interval b)
    {
        if (a.Low is null || b.Low is null)
            throw new InputException("infinity can be compared, but takes no part in arithmetic");
        if ((a.Low, a.High, b.Low, b.High) is not ({ } aLow, { } aHigh, { } bLow, { } bHigh))
            throw new UndecidedException(a.High is null ? a.Reason : b.Reason);

        // On these domains each operation is monotone in each argument, so the extremes lie at the corners.
        bool exact = aLow == aHigh && bLow == bHigh;
        if (
            !exact
            && (
                (symbol == "/" && bLow <= 0 && bHigh >= 0 && bLow != bHigh) || (symbol == "^" && (aLow < 1 || bLow < 0))
            )
        )
            throw new UndecidedException(a.Reason + b.Reason);
        BigInteger[] corners = exact
            ? [Apply(symbol, aLow, bLow)]
            :
            [
                Apply(symbol, aLow, bLow),
                Apply(symbol, aLow, bHigh),
                Apply(symbol, aHigh, bLow),
                Apply(symbol, aHigh, bHigh),
            ];
        return new Interval(corners.Min(), corners.Max())
        {
            Evidence = a.Evidence > b.Evidence ? a.Evidence : b.Evidence,
            Reason = a.Reason == "" ? b.Reason : a.Reason,
            Exhibits = a.Exhibits.Concat(b.Exhibits),
        };
    }

    /// <summary>Null if the bounds leave it open.</summary>
    public bool? IsAtMost(Interval other) =>
        AtMost(High, other.Low) ? true
        : AtMost(Low, other.High) ? null
        : false;

    public override string ToString() =>
        Low == High ? Show(Low)
        : High is null ? $"at least {Show(Low)}"
        : $"from {Show(Low)} to {Show(High)}";

    private static string Show(BigInteger? bound) => bound?.ToString(CultureInfo.InvariantCulture) ?? "infinity";

    private static bool AtMost(BigInteger? a, BigInteger? b) => b is null || a <= b;

    private static BigInteger Apply(string symbol, BigInteger a, BigInteger b)
    {
        BigInteger bits =
            symbol == "^" ? (BigInteger.Abs(a).GetBitLength() - 1) * b
            : symbol == "*" ? a.GetBitLength() + b.GetBitLength()
            : 0;
        return symbol switch
        {
            "^" when b < 0 => throw new InputException("a power cannot have a negative exponent"),
            _ when bits > BitLimit => throw new InputException(
                Limits.Exceeded("the size of this number in bits", BitLimit)
            ),
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "^" => BigInteger.Pow(a, (int)(b > BitLimit ? 2 + (b % 2) : b)), // past the limit, only 0, 1 and -1 come this far
            _ when b == 0 => throw new InputException("division by zero"),
            _ => (a / b) - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0),
        };
    }
}
