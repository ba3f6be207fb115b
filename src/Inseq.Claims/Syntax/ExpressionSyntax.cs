using System.Numerics;

namespace Inseq.Claims;

/// <summary>An expression as it is written, with the place at which an error in it is shown.</summary>
internal abstract record ExpressionSyntax(Place Place);

/// <summary>A bare name: a variable, a definition, a built-in or an action. The binder finds out which.</summary>
internal sealed record NameSyntax(Place Place, string Text) : ExpressionSyntax(Place);

internal sealed record NumberSyntax(Place Place, BigInteger Value) : ExpressionSyntax(Place);

/// <summary>Text in quotes, or a name with a dot in it. It is an action, or the path for <c>load</c>.</summary>
internal sealed record QuotedSyntax(Place Place, string Text) : ExpressionSyntax(Place);

/// <summary>Text in another notation, as in <c>code { /b${i}.get }</c>. It runs from Start to End.</summary>
internal sealed record LiteralSyntax(
    Place Place,
    LiteralKind Kind,
    int Start,
    int End,
    IReadOnlyList<SpliceSyntax> Splices
) : ExpressionSyntax(Place);

/// <summary><c>${value}</c>, which runs from Start to End.</summary>
internal sealed record SpliceSyntax(int Start, int End, ExpressionSyntax Value);

/// <summary><c>[x, y, z]</c></summary>
internal sealed record ListSyntax(Place Place, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Place);

/// <summary><c>list[index]</c></summary>
internal sealed record IndexSyntax(Place Place, ExpressionSyntax List, ExpressionSyntax Index)
    : ExpressionSyntax(Place);

/// <summary><c>a o P</c> or <c>a^n o P</c>; or <c>f o g</c>, if the right side is a map.</summary>
internal sealed record PrefixSyntax(Place Place, ExpressionSyntax Left, ExpressionSyntax Right)
    : ExpressionSyntax(Place);

/// <summary><c>P &lt;| a |&gt; Q</c></summary>
internal sealed record PostconditionalSyntax(
    Place Place,
    ExpressionSyntax OnTrue,
    ExpressionSyntax Action,
    ExpressionSyntax OnFalse
) : ExpressionSyntax(Place);

internal sealed record NotSyntax(Place Place, ExpressionSyntax Operand) : ExpressionSyntax(Place);

/// <summary><c>and</c>, <c>or</c> or <c>implies</c>, whose right side is evaluated only if it is needed.</summary>
internal sealed record ConnectiveSyntax(
    Place Place,
    Connective Connective,
    ExpressionSyntax Left,
    ExpressionSyntax Right
) : ExpressionSyntax(Place);

/// <summary>An operator that needs both its sides. A minus sign in front is read as a subtraction from 0.</summary>
internal sealed record BinarySyntax(Place Place, BinaryOperator Operator, ExpressionSyntax Left, ExpressionSyntax Right)
    : ExpressionSyntax(Place);

/// <summary><c>model |= formula</c></summary>
internal sealed record SatisfiesSyntax(Place Place, ExpressionSyntax Model, Logic Logic, FormulaSyntax Formula)
    : ExpressionSyntax(Place);

internal sealed record IfSyntax(Place Place, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else)
    : ExpressionSyntax(Place);

internal sealed record CallSyntax(Place Place, ExpressionSyntax Callee, IReadOnlyList<ArgumentSyntax> Arguments)
    : ExpressionSyntax(Place);

/// <summary>An argument, with the name of its parameter if it is written as <c>length = 3</c>.</summary>
internal sealed record ArgumentSyntax(string? Parameter, ExpressionSyntax Value);

/// <summary><c>forall x in domain, y in domain: body</c>, and the other forms of that shape.</summary>
internal sealed record QuantifierSyntax(
    Place Place,
    Quantifier Quantifier,
    IReadOnlyList<VariableSyntax> Variables,
    ExpressionSyntax Body
) : ExpressionSyntax(Place)
{
    /// <summary>What follows <c>where</c>. The body is evaluated only in the cases that meet it.</summary>
    public ExpressionSyntax? Condition { get; init; }
}

/// <summary><c>sample 100 x in domain: body</c></summary>
internal sealed record SampleSyntax(
    Place Place,
    int Samples,
    IReadOnlyList<VariableSyntax> Variables,
    ExpressionSyntax Body
) : ExpressionSyntax(Place);

/// <summary><c>fold accumulator = initial, x in domain: body</c></summary>
internal sealed record FoldSyntax(
    Place Place,
    string Accumulator,
    ExpressionSyntax Initial,
    VariableSyntax Variable,
    ExpressionSyntax Body
) : ExpressionSyntax(Place);

/// <summary><c>x in domain</c>, with that text as the scope of a verdict shows it.</summary>
internal sealed record VariableSyntax(string Name, ExpressionSyntax Domain, string Text);
