using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>A number or a Boolean in a <see cref="ServiceRule"/>. As a value, true is 1 and false is 0.</summary>
/// <remarks>
/// Whatever is computed in a reachable state fits an <see cref="int"/>, and no division there is by zero. An expression
/// is at most <see cref="Limits.Nesting"/> deep.
/// </remarks>
[Experimental(Plumbing.Id)]
public abstract record ServiceExpression
{
    private ServiceExpression() { }

    /// <summary>A constant number, which may be negative.</summary>
    public sealed record Number(int Value) : ServiceExpression;

    /// <summary>The constant true or false.</summary>
    public sealed record Truth(bool Value) : ServiceExpression;

    /// <summary>The variable with this index in <see cref="Service.Variables"/>.</summary>
    public sealed record Variable(int Index) : ServiceExpression;

    /// <summary><c>not operand</c>.</summary>
    public sealed record Negation(ServiceExpression Operand) : ServiceExpression;

    /// <summary>An operator and its two operands. A minus sign before x is 0 - x.</summary>
    public sealed record Binary(ServiceOperator Operator, ServiceExpression Left, ServiceExpression Right)
        : ServiceExpression;

    /// <summary><c>if condition then … else …</c>, of which only one branch is computed.</summary>
    public sealed record Conditional(ServiceExpression Condition, ServiceExpression Then, ServiceExpression Else)
        : ServiceExpression;
}

/// <summary>The operators of a <see cref="ServiceExpression"/>, which mean what they do in a claim.</summary>
[Experimental(Plumbing.Id)]
public enum ServiceOperator
{
    /// <summary><c>or</c>. The right side is computed only if the left is false.</summary>
    Or,

    /// <summary><c>and</c>. The right side is computed only if the left is true.</summary>
    And,

    /// <summary><c>==</c>, on two numbers or two Booleans.</summary>
    Equal,

    /// <summary><c>!=</c>, on two numbers or two Booleans.</summary>
    Unequal,

    /// <summary><c>&lt;</c>.</summary>
    Less,

    /// <summary><c>&lt;=</c>.</summary>
    AtMost,

    /// <summary><c>&gt;</c>.</summary>
    Greater,

    /// <summary><c>&gt;=</c>.</summary>
    AtLeast,

    /// <summary><c>+</c>.</summary>
    Add,

    /// <summary><c>-</c>.</summary>
    Subtract,

    /// <summary><c>*</c>.</summary>
    Multiply,

    /// <summary><c>/</c>, which rounds down, and not towards zero.</summary>
    Divide,

    /// <summary><c>mod(a, b)</c>, which has the sign of b.</summary>
    Mod,
}
