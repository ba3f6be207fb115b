namespace Inseq.Core;

/// <summary>A structural bijection as flips after swaps, each in the order in which it is written.</summary>
/// <param name="Flips">The actions to flip, beyond <see cref="StructuralBijection.FlipsOthers"/>.</param>
/// <param name="Swaps">The pairs of actions to exchange.</param>
internal sealed record NormalForm(IReadOnlyList<string> Flips, IReadOnlyList<(string A, string B)> Swaps);
