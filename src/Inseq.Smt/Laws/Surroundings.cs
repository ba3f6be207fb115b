using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>The thread |U;X;V|_j, for unknown code X between known code U and V.</summary>
/// <param name="Before">The instructions of U, from left to right.</param>
/// <param name="After">The instructions of V, from left to right.</param>
/// <param name="Start">The position j, counted from 1 at the first instruction of U;X;V.</param>
[Experimental(Plumbing.Id)]
public sealed record Surroundings(
    IReadOnlyList<KnownInstruction> Before,
    IReadOnlyList<KnownInstruction> After,
    IntTerm Start
);
