namespace Inseq.Core;

/// <summary>An expression of a service while it is read.</summary>
/// <param name="Expression">The tree.</param>
/// <param name="IsBoolean">Whether it is true or false, and no number.</param>
/// <param name="Offset">Where it starts.</param>
internal sealed record ServiceTerm(ServiceExpression Expression, bool IsBoolean, int Offset)
{
    /// <summary>The height of the tree. A long sum is read by a loop, but is computed by recursion.</summary>
    public int Depth { get; init; } = 1;

    /// <summary>Whether it has no variable.</summary>
    public bool IsConstant { get; init; } = true;
}
