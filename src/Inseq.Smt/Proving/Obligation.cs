using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>A statement over the integers, for a <see cref="Prover"/>.</summary>
/// <param name="Name">What it says, in a few words on one line.</param>
/// <param name="Context">Its variables, and what is assumed of them.</param>
/// <param name="Goal">What must hold for all values that meet the assumptions.</param>
[Experimental(Plumbing.Id)]
public sealed record Obligation(string Name, Assumptions Context, BoolTerm Goal)
{
    /// <summary>The question for a solver. A solution is a counterexample.</summary>
    internal string Negation => Context.Assume(Goal.Not()).ToString();

    /// <summary>An SMT-LIB script that can follow others in a file. It prints unsat if the obligation holds.</summary>
    public override string ToString() => $"; {Name}\n(push 1)\n{Negation}(check-sat)\n(pop 1)\n";
}
