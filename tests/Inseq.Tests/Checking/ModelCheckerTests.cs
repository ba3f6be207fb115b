using FsCheck;
using FsCheck.Fluent;
using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class ModelCheckerTests
{
    [Test]
    public void The_model_checker_agrees_with_iterated_fixed_points()
    {
        Arbitrary.Thread(8).Zip(Formulas(depth: 3)).CheckPairs(AgreesAndExplains, runs: 1000);

        static void AgreesAndExplains(RegularThread thread, CtlFormula formula)
        {
            var checker = new ModelChecker(thread);
            var graph = new PlainGraph(ThreadSystem.Interleave([ThreadProcess.Unminimised("P", thread)]));
            Assert.That(checker.States(formula), Is.EqualTo(new PlainCtl(graph).States(formula)));

            Run run = Explanation.Of(checker, formula);
            if (run.LoopStart is { } start)
                Assert.That(run.Steps[start].Source, Is.EqualTo(run.End), "a lasso closes");
        }
    }

    [Test]
    public void A_long_thread_is_labelled_and_explained_without_recursion()
    {
        const int Length = 100_000;
        RegularThread ring = Unfolding.From(0, state => Move<int>.Act((state + 1) % Length, "a", (state + 1) % Length));
        var checker = new ModelChecker(ring);
        CtlFormula ends = CtlFormula.AF(new CtlFormula.Now(new Condition.Terminated()));

        Assert.That(checker.States(ends).Contains(true), Is.False);
        Assert.That(Explanation.Of(checker, ends).Steps, Has.Count.EqualTo(Length));
    }

    private static Gen<CtlFormula> Formulas(int depth)
    {
        if (depth > 0)
            return Formulas(depth - 1).Two().SelectMany(pair => Combinations(pair.Item1, pair.Item2));

        CtlFormula[] atoms =
        [
            CtlFormula.True,
            new CtlFormula.Now(new Condition.Terminated()),
            new CtlFormula.Now(new Condition.Deadlock()),
            new CtlFormula.Now(new Condition.Does("a")),
        ];
        return Gen.Elements(atoms);
    }

    private static Gen<CtlFormula> Combinations(CtlFormula f, CtlFormula g) =>
        Gen.Elements(
            CtlFormula.Not(f),
            CtlFormula.And(f, g),
            new CtlFormula.EX(f),
            new CtlFormula.EU(f, g),
            new CtlFormula.EG(f),
            new CtlFormula.After(false, f)
        );
}
