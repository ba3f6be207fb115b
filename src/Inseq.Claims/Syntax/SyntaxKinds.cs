namespace Inseq.Claims;

internal enum Connective
{
    And,
    Or,
    Implies,
}

internal enum BinaryOperator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Range,
    Concatenate,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

internal enum Quantifier
{
    ForAll,
    Exists,
    Count,
    Distinct,
    Concat,
    Sum,
    Max,
    Min,
    Tally,

    /// <summary><c>[e for x in D]</c></summary>
    List,
}

/// <summary>The notation of a literal. An action with a splice in it, such as <c>b${i}</c>, has no braces.</summary>
internal enum LiteralKind
{
    Code,
    Pglb,
    Pga,
    Thread,
    Map,
    Antimap,
    Layout,
    Service,
    Action,
}
