namespace Inseq.Core;

/// <summary>A service with variables, as it was read.</summary>
/// <param name="Variables">In the order of their declarations.</param>
/// <param name="Start">The initial value of each.</param>
/// <param name="Rules">In the order of their clauses. There is one at least.</param>
internal sealed record ServiceProgram(
    IReadOnlyList<ServiceVariable> Variables,
    IReadOnlyList<int> Start,
    IReadOnlyList<PlacedRule> Rules
);

/// <summary>A rule and the offset of its clause. The rules that come from one <c>for</c> share the offset.</summary>
internal sealed record PlacedRule(ServiceRule Rule, int Offset);
