using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>A term whose value is an integer, of any size.</summary>
[Experimental(Plumbing.Id)]
public sealed class IntTerm : SmtTerm
{
    private IntTerm(string text)
        : base(text) { }

    /// <summary>Whether the term is a bare name, which can be declared.</summary>
    internal bool IsVariable { get; private init; }

    internal override string Sort => "Int";

    /// <summary>The numeral.</summary>
    public static IntTerm Of(BigInteger value)
    {
        if (value.Sign < 0)
            return -Of(-value);
        return new IntTerm($"{value}");
    }

    /// <summary>The numeral.</summary>
    public static implicit operator IntTerm(int value) => Of(value);

    /// <summary>The larger of two.</summary>
    public static IntTerm Max(IntTerm left, IntTerm right) => If(left.AtMost(right), right, left);

    /// <summary>The sum.</summary>
    public static IntTerm operator +(IntTerm left, IntTerm right) => Call("+", left, right);

    /// <summary>The difference.</summary>
    public static IntTerm operator -(IntTerm left, IntTerm right) => Call("-", left, right);

    /// <summary>The product. Z3 may give up on a product of two unknowns.</summary>
    public static IntTerm operator *(IntTerm left, IntTerm right) => Call("*", left, right);

    /// <summary>The negation.</summary>
    public static IntTerm operator -(IntTerm term) => Call("-", term);

    /// <summary>SMT-LIB's div, which rounds down for a positive divisor and up for a negative one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The divisor is zero.</exception>
    public IntTerm DividedBy(BigInteger divisor)
    {
        ArgumentOutOfRangeException.ThrowIfZero(divisor);
        return Call("div", this, Of(divisor));
    }

    /// <summary>SMT-LIB's mod, which is never negative.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The divisor is zero.</exception>
    public IntTerm Modulo(BigInteger divisor)
    {
        ArgumentOutOfRangeException.ThrowIfZero(divisor);
        return Call("mod", this, Of(divisor));
    }

    /// <summary>This = other.</summary>
    public BoolTerm EqualTo(IntTerm other) => BoolTerm.Call("=", this, other);

    /// <summary>This ≤ other.</summary>
    public BoolTerm AtMost(IntTerm other) => BoolTerm.Call("<=", this, other);

    /// <summary>This &lt; other.</summary>
    public BoolTerm Below(IntTerm other) => BoolTerm.Call("<", this, other);

    /// <summary>This ≥ other.</summary>
    public BoolTerm AtLeast(IntTerm other) => BoolTerm.Call(">=", this, other);

    internal BoolTerm DiffersFrom(IntTerm other) => BoolTerm.Call("distinct", this, other);

    /// <summary>Low ≤ this ≤ high.</summary>
    public BoolTerm Between(IntTerm low, IntTerm high) => BoolTerm.Call("<=", low, this, high);

    /// <summary>A variable, written just so. No name of a user may get here.</summary>
    internal static IntTerm Symbol(string name) => new(name) { IsVariable = true };

    /// <summary>A function of SMT-LIB, or one from <see cref="Assumptions.Define"/>, on its arguments.</summary>
    internal static IntTerm Call(string function, params SmtTerm[] arguments) => new(Application(function, arguments));

    /// <summary>The function applied that many times.</summary>
    internal static IntTerm Iterated(string function, int times, IntTerm argument)
    {
        string calls = string.Concat(Enumerable.Repeat($"({function} ", times));
        return new IntTerm($"{calls}{argument}{new string(')', times)}");
    }

    internal static IntTerm Sum(IEnumerable<IntTerm> terms) => new(Combination("+", "0", terms));

    /// <summary>One of two terms.</summary>
    public static IntTerm If(BoolTerm condition, IntTerm then, IntTerm otherwise) =>
        Call("ite", condition, then, otherwise);

    /// <summary>The value of the first case whose key equals the subject.</summary>
    internal static IntTerm Cases(IntTerm subject, IReadOnlyList<(IntTerm Key, IntTerm Value)> cases, IntTerm otherwise)
    {
        string choices = string.Concat(cases.Select(choice => $"(ite {subject.EqualTo(choice.Key)} {choice.Value} "));
        return new IntTerm($"{choices}{otherwise}{new string(')', cases.Count)}");
    }
}
