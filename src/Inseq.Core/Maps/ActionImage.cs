using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>What a <see cref="StructuralBijection"/> does with one action.</summary>
/// <param name="Action">The action that takes its place.</param>
/// <param name="Flipped">Whether the replies are exchanged.</param>
[Experimental(Plumbing.Id)]
public readonly record struct ActionImage(string Action, bool Flipped);
