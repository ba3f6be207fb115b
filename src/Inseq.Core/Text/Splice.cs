using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>A <c>${…}</c> in a <see cref="Literal"/>, with the value that it has for one reading.</summary>
/// <param name="Start">The offset of the dollar sign in the source.</param>
/// <param name="End">The offset just after the closing brace.</param>
/// <param name="Value">What the expression between the braces gave.</param>
[Experimental(Plumbing.Id)]
public readonly record struct Splice(int Start, int End, SplicedValue Value);
