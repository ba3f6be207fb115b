using FsCheck.Fluent;
using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class CnfTests
{
    private const int VariableCount = 10;

    [Test]
    public void Z3_agrees_with_trying_every_assignment()
    {
        var literals = Gen.Choose(-VariableCount, VariableCount).Where(literal => literal != 0);
        literals.ArrayOf(3).ArrayOf(14).Check(AgreesWithEveryAssignment, runs: 100);
    }

    [Test]
    public void A_variable_that_the_model_leaves_free_gets_a_value()
    {
        var cnf = new Cnf();
        int free = cnf.Variable();
        Assert.That(cnf.TrySolve(out var holds, default) && holds(free) != holds(-free));
    }

    [Test]
    public void Constants_are_simplified_away_in_both_formats()
    {
        var cnf = new Cnf();
        int[] x = cnf.Variables(2);
        cnf.Add(x[0], Cnf.True);
        cnf.Add(x[0], Cnf.False, -x[1]);
        cnf.Add(-x[0]);
        cnf.Add(Cnf.False);

        using var dimacs = new StringWriter();
        cnf.WriteDimacs(dimacs, "why");
        Assert.That(dimacs.ToString(), Is.EqualTo("c why\np cnf 2 3\n1 -2 0\n-1 0\n0\n"));

        using var smtLib = new StringWriter();
        cnf.WriteSmtLib(smtLib, "why");
        Assert.That(smtLib.ToString(), Does.Contain("(assert (or x1 (not x2)))\n(assert (not x1))\n(assert false)\n"));
    }

    [Test]
    public void A_cancelled_question_has_no_answer()
    {
        Cnf pigeonhole = Pigeonhole(holeCount: 29);
        using var limit = new CancellationTokenSource(100);
        Assert.That(() => pigeonhole.TrySolve(out _, limit.Token), Throws.InstanceOf<OperationCanceledException>());
    }

    private static void AgreesWithEveryAssignment(int[][] clauses)
    {
        var cnf = new Cnf();
        int[] variables = cnf.Variables(VariableCount);
        foreach (int[] clause in clauses)
            cnf.Add(clause);

        // Four variables are kept apart by pairs, and ten by a counter.
        int[] exclusive = clauses[0][0] > 0 ? variables : variables[..4];
        cnf.AtMostOne(exclusive);

        bool Satisfies(Predicate<int> holds) =>
            clauses.All(clause => Array.Exists(clause, holds)) && exclusive.Count(holds.Invoke) <= 1;

        bool possible = Enumerable.Range(0, 1 << VariableCount).Select(Assignment).Any(Satisfies);
        Assert.That(cnf.TrySolve(out var model, default) && Satisfies(model), Is.EqualTo(possible));
    }

    private static Predicate<int> Assignment(int bits) =>
        literal =>
        {
            bool variableHolds = ((bits >> (Math.Abs(literal) - 1)) & 1) == 1;
            return variableHolds == (literal > 0);
        };

    /// <summary>One pigeon more than there are holes, which takes Z3 far too long to refute.</summary>
    private static Cnf Pigeonhole(int holeCount)
    {
        var cnf = new Cnf();
        int[][] pigeons = [.. Enumerable.Range(0, holeCount + 1).Select(_ => cnf.Variables(holeCount))];
        foreach (int[] holes in pigeons)
            cnf.Add(holes);
        for (int hole = 0; hole < holeCount; hole++)
            cnf.AtMostOne(pigeons.Select(holes => holes[hole]));
        return cnf;
    }
}
