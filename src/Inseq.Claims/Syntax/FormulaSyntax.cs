namespace Inseq.Claims;

/// <summary>A temporal formula as it is written.</summary>
internal abstract record FormulaSyntax(Place Place)
{
    /// <summary>The number of operators on the longest way down.</summary>
    public virtual int Height => 0;
}

/// <summary><c>does(action)</c></summary>
internal sealed record DoesSyntax(Place Place, ExpressionSyntax Action) : FormulaSyntax(Place);

/// <summary>An operator with its operands, of which <c>terminated</c> has none and <c>A[f U g]</c> has two.</summary>
internal sealed record TemporalSyntax(Place Place, TemporalOperator Operator, params FormulaSyntax[] Operands)
    : FormulaSyntax(Place)
{
    public override int Height { get; } = 1 + Operands.Select(operand => operand.Height).DefaultIfEmpty().Max();
}

internal enum TemporalOperator
{
    True,
    False,
    Terminated,
    Deadlock,
    Not,
    And,
    Or,
    Implies,
    AfterTrue,
    AfterFalse,
    AG,
    AF,
    AX,
    AU,
    EG,
    EF,
    EX,
    EU,
}
