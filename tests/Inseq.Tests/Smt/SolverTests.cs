using FsCheck.Fluent;
using Inseq.Claims;
using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class SolverTests
{
    [Test]
    public void Z3_agrees_with_trying_every_assignment() =>
        Gen.Choose(-10, 10)
            .Where(literal => literal != 0)
            .ArrayOf(3)
            .ArrayOf(14)
            .Check(
                clauses =>
                {
                    var cnf = new Cnf();
                    int[] variables = cnf.Variables(10),
                        few = variables[..(clauses[0][0] > 0 ? 10 : 4)];
                    Array.ForEach(clauses, clause => cnf.Add(clause));
                    cnf.AtMostOne(few);
                    bool Satisfies(Predicate<int> holds) =>
                        clauses.All(clause => Array.Exists(clause, holds)) && few.Count(holds.Invoke) <= 1;

                    bool possible = Enumerable
                        .Range(0, 1024)
                        .Any(bits =>
                            Satisfies(literal => (((bits >> (Math.Abs(literal) - 1)) & 1) == 1) == (literal > 0))
                        );
                    Assert.That(cnf.TrySolve(out var model, default) && Satisfies(model), Is.EqualTo(possible));
                },
                100
            );

    [Test]
    public void A_variable_that_the_model_leaves_free_gets_a_value()
    {
        var cnf = new Cnf();
        int free = cnf.Variable();
        Assert.That(cnf.TrySolve(out var holds, default) && holds(free) != holds(-free));
    }

    /// <summary>A context that leaked would take megabytes. The test runs alone, since it looks at the whole process.</summary>
    [Test]
    [NonParallelizable]
    public void Ten_thousand_calls_with_forced_collections_keep_memory_flat()
    {
        static long After(int calls)
        {
            Parallel.For(0, calls, new ParallelOptions { MaxDegreeOfParallelism = 2 }, i =>
            {
                using var solver = new Z3Solver();
                if (!solver.IsSatisfiable("(declare-const x Bool) (assert x)", default) || !solver.ValueOf("x"))
                    throw new InvalidOperationException("a wrong answer");
                if (i % 100 == 0)
                    GC.Collect();
            });
            return Environment.WorkingSet;
        }

        long settled = After(500);
        Assert.That(After(9_500) - settled, Is.LessThan(100 << 20));
    }

    [Test]
    public void A_cancelled_question_has_no_answer()
    {
        var pigeons = new Cnf();
        int[][] holes = [.. Enumerable.Range(0, 30).Select(_ => pigeons.Variables(29))];
        Array.ForEach(holes, pigeon => pigeons.Add(pigeon));
        for (int hole = 0; hole < 29; hole++)
            pigeons.AtMostOne(holes.Select(pigeon => pigeon[hole]));
        using var limit = new CancellationTokenSource(100);
        Assert.That(() => pigeons.TrySolve(out _, limit.Token), Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void Every_change_to_a_clause_of_h_that_alters_a_thread_is_refuted()
    {
        string[] replacements = ["!", "#", "/b", "+/b", "/#1", "/#2", "/#4", "/#5", @"\#1", @"\#4", @"\#5", @"\#7"];
        Code[] shortCode =
        [
            .. Enumerable
                .Range(1, 3)
                .SelectMany(length => CodeEnumeration.Exactly(Instruction.Alphabet(1, 3), length, programsOnly: false)),
        ];
        var (refuted, proved) = (0, 0);
        foreach (
            var (kind, cell, replacement) in from kind in InstructionKinds.All
            from cell in new[] { 0, 1, 2 }
            from text in replacements
            select (kind, cell, Template.Of(Code.Parse(text)[1]))
        )
        {
            var changed = new CodeMap(false, other =>
                PaperMaps.H.General(other).Select((template, i) => other == kind && i == cell ? replacement : template)
            );
            var witness = shortCode.FirstOrDefault(code =>
                Separation.ShortestRun(code.LeftToRight(), changed.Apply(code).LeftToRight()) is not null
            );
            var truth = Laws.Commutes(changed, StructuralBijection.Identity, new ClaimRun(new Effort(), 1, []));
            var counterexample = truth.Case.FirstOrDefault().Value as Code;
            Assert.That(truth.Value, Is.EqualTo(counterexample is null), changed.ToString());
            Assert.That(
                counterexample?.Length,
                witness is null ? Is.Null.Or.GreaterThan(3) : Is.EqualTo(witness.Length),
                changed.ToString()
            );
            (refuted, proved) = counterexample is null ? (refuted, proved + 1) : (refuted + 1, proved);
        }

        Assert.That(Math.Min(refuted, proved), Is.GreaterThan(100));
    }

    [Test]
    public void A_law_about_surroundings_is_proved_only_if_short_code_bears_it_out()
    {
        string[] cells = ["!", "#", "/#1", "/#2", @"\#1", @"\#2", "/b"];
        var verdicts = (
            from before in cells
            from after in cells
            from domain in new[] { "code", "program" }
            let law = $"ltr(X) == ltr(code {{ {before} }} ++ X ++ code {{ {after} }})"
            select (
                Law: law + domain,
                All: ClaimTests.Check($"forall X in every_{domain}: {law}").Verdict,
                Short: ClaimTests.Check($"forall X in {domain}s(1, 3): {law}").Verdict
            )
        ).ToArray();
        Assert.That(verdicts.Where(law => law.All == Verdict.Proved != (law.Short == Verdict.Bounded)), Is.Empty);
        Assert.That(verdicts.Count(law => law.All == Verdict.Proved), Is.EqualTo(cells.Length));
    }
}
