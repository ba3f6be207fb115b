using System.Globalization;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// A number that is known to lie between two bounds. Nearly always they are equal. A search that is still open leaves
/// them apart, and the shortest length of a program that does not exist is infinity.
/// </summary>
internal sealed class Interval(ExtendedInteger low, ExtendedInteger high) : IEquatable<Interval>
{
    public static Interval Infinity { get; } = new(ExtendedInteger.Infinity, ExtendedInteger.Infinity);

    public ExtendedInteger Low { get; } = low;

    public ExtendedInteger High { get; } = high;

    /// <summary>Why the bounds are apart, if they are.</summary>
    public string Reason { get; init; } = "";

    public Exhibits Exhibits { get; init; }

    /// <summary>If it is a maximum or a minimum, the first case that has it.</summary>
    public Attainment? Attained { get; init; }

    /// <summary>Whether it is one known integer.</summary>
    public bool IsExact { get; } = low == high && !low.IsInfinite;

    /// <exception cref="InputException">It is infinity.</exception>
    /// <exception cref="UndecidedException">The bounds are apart.</exception>
    public BigInteger Exact
    {
        get
        {
            if (IsExact)
                return Low.Finite;
            if (Low.IsInfinite)
                throw new InputException("this needs a finite number");
            throw new UndecidedException($"this needs an exact number, and {Reason}");
        }
    }

    public static Interval Of(BigInteger number) => new(number, number);

    /// <summary>Why a computation on two numbers is open.</summary>
    public static string ReasonOf(Interval left, Interval right) => left.Reason == "" ? right.Reason : left.Reason;

    /// <summary>For a sum, in which the first few terms would show nothing about the whole.</summary>
    public Interval WithoutExhibits() => new(Low, High) { Reason = Reason };

    /// <summary>Null if that depends on where the numbers lie between their bounds.</summary>
    public bool? IsAtMost(Interval other)
    {
        if (High.IsAtMost(other.Low))
            return true;
        if (Low.IsAtMost(other.High))
            return null;
        return false;
    }

    /// <summary>Whether the bounds are the same. Two open numbers with the same bounds may still differ.</summary>
    public bool Equals(Interval? other) => other is not null && Low == other.Low && High == other.High;

    public override bool Equals(object? obj) => Equals(obj as Interval);

    public override int GetHashCode() => Low.GetHashCode();

    public override string ToString()
    {
        if (Low == High)
            return Low.ToString();
        if (High.IsInfinite)
            return $"at least {Low}";
        return $"from {Low} to {High}";
    }
}

/// <summary>An integer, or infinity.</summary>
/// <param name="Finite">The integer, or 0 for infinity.</param>
/// <param name="IsInfinite">Whether it is infinity.</param>
internal readonly record struct ExtendedInteger(BigInteger Finite, bool IsInfinite)
{
    public static ExtendedInteger Infinity => new(BigInteger.Zero, IsInfinite: true);

    public static implicit operator ExtendedInteger(BigInteger finite) => new(finite, IsInfinite: false);

    public bool IsAtMost(ExtendedInteger other) => other.IsInfinite || (!IsInfinite && Finite <= other.Finite);

    public override string ToString() => IsInfinite ? "infinity" : Finite.ToString(CultureInfo.InvariantCulture);
}
