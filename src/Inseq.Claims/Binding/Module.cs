namespace Inseq.Claims;

/// <summary>A claim file that has been bound: what it defines or imports, and its claims.</summary>
internal sealed record Module(Names Names, IReadOnlyList<BoundClaim> Claims);

internal sealed record BoundClaim(ClaimSyntax Syntax, BoundExpression Statement);
