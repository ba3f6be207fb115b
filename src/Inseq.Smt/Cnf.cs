using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// A propositional question in conjunctive normal form. A literal is a variable's number, negated for its complement.
/// Cardinalities are spelt out as clauses, so that any SAT solver can be asked the same question.
/// </summary>
internal sealed class Cnf
{
    /// <summary>Literals for the constants, which are simplified away as clauses are added.</summary>
    public const int True = int.MaxValue,
        False = -True;

    private const int LiteralLimit = 12_000_000;

    private readonly List<int> literals = []; // each clause ends in 0
    private int variables,
        clauses;

    public int Variable()
    {
        RequireRoom();
        return ++variables;
    }

    public int[] Variables(int count) => [.. Enumerable.Range(0, count).Select(_ => Variable())];

    public void Add(params ReadOnlySpan<int> clause)
    {
        if (clause.Contains(True))
            return;
        RequireRoom();
        foreach (int literal in clause)
        {
            if (literal != False)
                literals.Add(literal);
        }

        literals.Add(0);
        clauses++;
    }

    /// <summary>Pairwise for a few literals, and by a sequential counter for more.</summary>
    public void AtMostOne(IEnumerable<int> candidates)
    {
        int[] all = [.. candidates.Where(literal => literal != False)];
        for (int i = 1, earlier = False; i < all.Length; i++)
        {
            if (all.Length <= 8)
            {
                foreach (int other in all[..i])
                    Add(-all[i], -other);
                continue;
            }

            int seen = Variable();
            Add(-earlier, seen);
            Add(-all[i - 1], seen);
            Add(-all[i], -seen);
            earlier = seen;
        }
    }

    /// <summary>Asks Z3. On success the assignment tells whether a literal is true.</summary>
    public bool TrySolve([NotNullWhen(true)] out Predicate<int>? assignment, CancellationToken cancellation)
    {
        using var script = new StringWriter(CultureInfo.InvariantCulture);
        WriteAssertions(script, cancellation);
        using var solver = new Z3Solver("QF_FD");
        assignment = null;
        if (!solver.IsSatisfiable(script.ToString(), cancellation))
            return false;

        bool[] values = [false, .. Enumerable.Range(1, variables).Select(variable => solver.ValueOf($"x{variable}"))];
        assignment = literal => Math.Abs(literal) == True ? literal > 0 : values[Math.Abs(literal)] == literal > 0;
        return true;
    }

    public void WriteSmtLib(TextWriter writer, string question)
    {
        writer.Write($"; {question}\n(set-logic QF_UF)\n");
        WriteAssertions(writer, CancellationToken.None);
        writer.Write("(check-sat)\n");
    }

    public void WriteDimacs(TextWriter writer, string question)
    {
        writer.Write($"c {question}\np cnf {variables} {clauses}\n");
        foreach (int literal in literals)
            writer.Write(literal == 0 ? "0\n" : $"{literal.ToString(CultureInfo.InvariantCulture)} ");
    }

    private void WriteAssertions(TextWriter writer, CancellationToken cancellation)
    {
        for (int variable = 1; variable <= variables; variable++)
            writer.Write($"(declare-const x{variable} Bool)\n");
        for (int start = 0, end; start < literals.Count; start = end + 1)
        {
            cancellation.ThrowIfCancellationRequested();
            end = literals.IndexOf(0, start);
            writer.Write(
                $"(assert {Term.Or(literals[start..end].Select(literal => literal > 0 ? $"x{literal}" : $"(not x{-literal})"))})\n"
            );
        }
    }

    private void RequireRoom()
    {
        if (Math.Max(literals.Count, variables) > LiteralLimit)
            throw new UndecidedException(
                $"the question for Z3 would have more than {Wording.Number(LiteralLimit)} literals"
            );
    }
}
