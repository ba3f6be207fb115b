namespace Inseq.Claims;

/// <summary>A claim file that has been bound: what it defines or imports, and its claims.</summary>
internal sealed record Module(Names Names, IReadOnlyList<BoundClaim> Claims);

/// <summary>A claim, with the warnings that binding it gave. Those of its definitions stand with them.</summary>
internal sealed record BoundClaim(ClaimSyntax Syntax, BoundExpression Statement, Diagnostic[] Warnings)
{
    /// <summary>Whether it is an expression of any sort, whose value is to be shown.</summary>
    public bool AsksForValue { get; init; }

    public bool Allows(Diagnostic warning) => warning.Kind is { } kind && Syntax.Allowed.Contains(kind);
}
