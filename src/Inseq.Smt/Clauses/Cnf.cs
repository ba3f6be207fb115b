using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.InteropServices;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// A propositional question in conjunctive normal form. A literal is a variable's number, negated for its complement,
/// so Add(-x, -y, z) says that x and y together imply z. Cardinalities are spelt out as clauses, so that any SAT solver
/// can be asked the same question. A question that grows too large throws <see cref="UndecidedException"/>.
/// </summary>
[Experimental(Plumbing.Id)]
public sealed class Cnf
{
    /// <summary>The literal that always holds. A clause with it is dropped.</summary>
    public const int True = int.MaxValue;

    /// <summary>The literal that never holds. It is dropped from a clause.</summary>
    public const int False = -True;

    private const int LiteralLimit = 12_000_000;

    /// <summary>Up to this many literals, a clause for each pair is about as small as a counter.</summary>
    private const int PairwiseLimit = 8;

    private const int EndOfClause = 0;

    /// <summary>All clauses in a row, as in DIMACS.</summary>
    private readonly List<int> literals = [];

    private int variableCount;
    private int clauseCount;

    /// <summary>A new variable.</summary>
    public int Variable()
    {
        RequireRoom();
        variableCount++;
        return variableCount;
    }

    /// <summary>That many new variables.</summary>
    public int[] Variables(int count) => [.. Enumerable.Range(0, count).Select(_ => Variable())];

    /// <summary>Requires that at least one of the literals holds.</summary>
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

        literals.Add(EndOfClause);
        clauseCount++;
    }

    /// <summary>Requires that no two of the literals hold.</summary>
    public void AtMostOne(IEnumerable<int> candidates)
    {
        int[] possible = [.. candidates.Where(literal => literal != False)];
        if (possible.Length <= PairwiseLimit)
            AtMostOneByPairs(possible);
        else
            AtMostOneByCounter(possible);
    }

    /// <summary>Asks Z3. On success the assignment tells whether a literal is true.</summary>
    /// <exception cref="UndecidedException">Z3 gave up.</exception>
    /// <exception cref="SolverMissingException">Z3 is not installed.</exception>
    public bool TrySolve([NotNullWhen(true)] out Predicate<int>? assignment, CancellationToken cancellation)
    {
        using var script = new StringWriter(CultureInfo.InvariantCulture);
        WriteAssertions(script, cancellation);

        // Z3 gives the logic of finite domains straight to its SAT solver.
        using var solver = new Z3Solver("QF_FD");
        if (!solver.IsSatisfiable(script.ToString(), cancellation))
        {
            assignment = null;
            return false;
        }

        bool[] values = new bool[variableCount + 1];
        for (int variable = 1; variable <= variableCount; variable++)
            values[variable] = solver.ValueOf(NameOf(variable));
        assignment = literal => Holds(literal, values);
        return true;
    }

    /// <summary>Writes the question in SMT-LIB, under a comment of one line that says what it asks.</summary>
    public void WriteSmtLib(TextWriter writer, string question)
    {
        writer.Write($"; {question}\n(set-logic QF_UF)\n");
        WriteAssertions(writer, CancellationToken.None);
        writer.Write("(check-sat)\n");
    }

    /// <summary>Writes the question in DIMACS, under a comment of one line that says what it asks.</summary>
    public void WriteDimacs(TextWriter writer, string question)
    {
        writer.Write($"c {question}\np cnf {variableCount} {clauseCount}\n");
        foreach (int literal in literals)
        {
            writer.Write(literal.ToString(CultureInfo.InvariantCulture));
            writer.Write(literal == EndOfClause ? '\n' : ' ');
        }
    }

    private static string NameOf(int variable) => $"x{variable}";

    private static bool Holds(int literal, bool[] values) =>
        literal switch
        {
            True => true,
            False => false,
            > 0 => values[literal],
            _ => !values[-literal],
        };

    private static string TextOf(int literal)
    {
        if (literal < 0)
            return $"(not {NameOf(-literal)})";
        return NameOf(literal);
    }

    private void AtMostOneByPairs(int[] candidates)
    {
        for (int i = 1; i < candidates.Length; i++)
        {
            for (int j = 0; j < i; j++)
                Add(-candidates[i], -candidates[j]);
        }
    }

    /// <summary>The sequential counter: for each i, a new variable says that some candidate before i holds.</summary>
    private void AtMostOneByCounter(int[] candidates)
    {
        int seenEarlier = False;
        for (int i = 1; i < candidates.Length; i++)
        {
            int seen = Variable();
            Add(-seenEarlier, seen);
            Add(-candidates[i - 1], seen);
            Add(-candidates[i], -seen);
            seenEarlier = seen;
        }
    }

    private void WriteAssertions(TextWriter writer, CancellationToken cancellation)
    {
        for (int variable = 1; variable <= variableCount; variable++)
            writer.Write($"(declare-const {NameOf(variable)} Bool)\n");

        int start = 0;
        while (start < literals.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            int end = literals.IndexOf(EndOfClause, start);
            WriteAssertion(writer, CollectionsMarshal.AsSpan(literals)[start..end]);
            start = end + 1;
        }
    }

    /// <summary>There may be millions of clauses, so they are written directly, and not built as terms.</summary>
    private static void WriteAssertion(TextWriter writer, ReadOnlySpan<int> clause)
    {
        if (clause.Length <= 1)
        {
            string only = clause.IsEmpty ? "false" : TextOf(clause[0]);
            writer.Write($"(assert {only})\n");
            return;
        }

        writer.Write("(assert (or");
        foreach (int literal in clause)
        {
            writer.Write(' ');
            writer.Write(TextOf(literal));
        }

        writer.Write("))\n");
    }

    private void RequireRoom()
    {
        if (Math.Max(literals.Count, variableCount) <= LiteralLimit)
            return;
        string limit = Wording.Number(LiteralLimit);
        throw new UndecidedException($"the question for Z3 would have more than {limit} literals");
    }
}
