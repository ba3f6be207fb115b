namespace Inseq.Claims;

/// <summary>A temporal formula as it is written.</summary>
internal abstract record FormulaSyntax(Place Place)
{
    /// <summary>The number of operators on the longest way down.</summary>
    public virtual int Height => 0;
}

/// <summary><c>does(action)</c></summary>
internal sealed record DoesSyntax(Place Place, ExpressionSyntax Action) : FormulaSyntax(Place);

/// <summary><c>replies(action, true)</c></summary>
internal sealed record RepliesSyntax(Place Place, ExpressionSyntax Action, ExpressionSyntax Reply)
    : FormulaSyntax(Place);

/// <summary><c>holds(register)</c></summary>
internal sealed record HoldsSyntax(Place Place, ExpressionSyntax Name) : FormulaSyntax(Place);

/// <summary>A comparison of numbers that may depend on the state, such as <c>buffer.size &lt;= 2</c>.</summary>
internal sealed record ComparisonSyntax(
    Place Place,
    BinaryOperator Operator,
    ExpressionSyntax Left,
    ExpressionSyntax Right
) : FormulaSyntax(Place);

/// <summary>An operator with its operands, of which <c>terminated</c> has none and <c>A[f U g]</c> has two.</summary>
internal sealed record TemporalSyntax(Place Place, TemporalOperator Operator, params FormulaSyntax[] Operands)
    : FormulaSyntax(Place)
{
    public override int Height { get; } = 1 + Operands.Select(operand => operand.Height).DefaultIfEmpty().Max();
}

/// <summary><c>forall i in 1..n where c: f</c> or <c>exists …</c>, which joins its cases by the connective.</summary>
internal sealed record JunctionSyntax(Place Place, TemporalOperator Connective, CasesSyntax Cases, FormulaSyntax Body)
    : FormulaSyntax(Place)
{
    public override int Height { get; } = 1 + Body.Height;
}

/// <summary><c>x in D, y in E where c</c></summary>
internal sealed record CasesSyntax(IReadOnlyList<VariableSyntax> Variables, ExpressionSyntax? Condition);

internal enum Logic
{
    Ctl,
    Ltl,
}

internal enum TemporalOperator
{
    True,
    False,
    Terminated,
    Deadlock,
    Aborted,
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
    G,
    F,
    X,
    U,
    W,
    R,
}
