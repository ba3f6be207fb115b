using System.Collections.Immutable;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A number that depends on the state of a system.</summary>
public abstract record Quantity
{
    private Quantity() { }

    /// <summary>A variable of a service, named as in <c>buffer.size</c>.</summary>
    public sealed record Variable(string Name) : Quantity;

    /// <summary>How many processes are about to do the action.</summary>
    public sealed record Doing(string Action) : Quantity;
}

/// <summary>A multiple of a quantity.</summary>
public readonly record struct LinearTerm(long Factor, Quantity Quantity);

/// <summary>A constant plus multiples of quantities. Its value always fits a <see cref="long"/>.</summary>
public sealed record LinearSum
{
    /// <summary>Bounds the constant, and the factors taken together. Quantities are 32-bit numbers.</summary>
    private const int MostWeight = Limits.Counter;

    private LinearSum(BigInteger constant, ImmutableArray<LinearTerm> terms)
    {
        if (BigInteger.Abs(constant) > MostWeight || terms.Sum(term => Math.Abs(term.Factor)) > MostWeight)
            throw new InputException(Limits.Exceeded("a number in this comparison", MostWeight));
        Constant = (long)constant;
        Terms = terms;
    }

    /// <summary>The part that depends on no state.</summary>
    public long Constant { get; }

    /// <summary>The other parts.</summary>
    public ImmutableArray<LinearTerm> Terms { get; }

    /// <summary>A constant.</summary>
    /// <exception cref="InputException">It is too large.</exception>
    public static LinearSum Of(BigInteger constant) => new(constant, []);

    /// <summary>One quantity.</summary>
    public static LinearSum Of(Quantity quantity) => new(0, [new LinearTerm(1, quantity)]);

    /// <summary>The sum of both.</summary>
    /// <exception cref="InputException">It is too large.</exception>
    public LinearSum Plus(LinearSum other) => new(Constant + other.Constant, Terms.AddRange(other.Terms));

    /// <summary>The difference.</summary>
    /// <exception cref="InputException">It is too large.</exception>
    public LinearSum Minus(LinearSum other) => Plus(other.Times(Of(-1)));

    /// <summary>The product.</summary>
    /// <exception cref="InputException">Neither is a constant, or the product is too large.</exception>
    public LinearSum Times(LinearSum other)
    {
        if (!Terms.IsEmpty && !other.Terms.IsEmpty)
            throw new InputException("a formula can multiply a variable only by a number");
        if (Terms.IsEmpty && !other.Terms.IsEmpty)
            return other.Times(this);

        long factor = other.Constant;
        if (Terms.Sum(term => Math.Abs(term.Factor)) * Math.Abs(factor) > MostWeight)
            throw new InputException(Limits.Exceeded("a number in this comparison", MostWeight));
        return new(Constant * factor, [.. Terms.Select(term => term with { Factor = term.Factor * factor })]);
    }

    /// <summary>Whether the two are written alike.</summary>
    public bool Equals(LinearSum? other) =>
        other is not null && Constant == other.Constant && Terms.SequenceEqual(other.Terms);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.Aggregate(Constant.GetHashCode(), HashCode.Combine);
}
