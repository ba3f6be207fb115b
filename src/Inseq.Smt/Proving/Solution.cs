using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Z3's model: values for the unknowns of a question. It lasts only while it is being read.</summary>
[Experimental(Plumbing.Id)]
public sealed class Solution
{
    private readonly Z3Solver solver;

    internal Solution(Z3Solver solver) => this.solver = solver;

    /// <summary>The value of a variable.</summary>
    public BigInteger ValueOf(IntTerm variable) => solver.IntegerValueOf(variable.ToString());

    internal BigInteger ValueOf(IntFunction unknown, int argument) => solver.IntegerValueOf(unknown.Name, argument);
}
