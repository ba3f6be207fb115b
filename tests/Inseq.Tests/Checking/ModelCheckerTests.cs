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
            Assert.That(checker.States(formula), Is.EqualTo(new PlainChecker(thread).States(formula)));

            Run run = Explanation.Of(checker, formula);
            if (run.LoopStart is { } start)
                Assert.That(run.Steps[start].Source, Is.EqualTo(run.End), "a lasso closes");
        }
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

    /// <summary>CTL by its definition. A fixed point is reached after one round for each state.</summary>
    private sealed class PlainChecker(RegularThread thread)
    {
        private readonly PlainSystem plain = new(ThreadSystem.Interleave([ThreadProcess.Unminimised("P", thread)]));

        public bool[] States(CtlFormula formula) =>
            formula switch
            {
                CtlFormula.Now now => Each(s => plain.Holds(now.Condition, new([s], []), SystemStep.Idle)),
                CtlFormula.Negation negation => Not(States(negation.Operand)),
                CtlFormula.Conjunction both => And(States(both.Left), States(both.Right)),
                CtlFormula.EX next => Next(States(next.Operand)),
                CtlFormula.After after => After(after.Reply, States(after.Operand)),
                CtlFormula.EU until => Until(States(until.Meanwhile), States(until.Goal)),
                CtlFormula.EG always => Iterate(States(always.Operand), set => And(set, Next(set))),
                _ => throw new ArgumentException($"{formula} has no plain meaning."),
            };

        private bool[] Each(Func<int, bool> holds) => [.. thread.Vertices.Select(holds)];

        private bool[] Not(bool[] set) => Each(s => !set[s]);

        private bool[] And(bool[] left, bool[] right) => Each(s => left[s] && right[s]);

        private bool[] Or(bool[] left, bool[] right) => Each(s => left[s] || right[s]);

        private bool[] Next(bool[] set) => Each(s => set[thread.Next(s, true)] || set[thread.Next(s, false)]);

        private bool[] After(bool reply, bool[] set) => Each(s => thread.Acts(s) && set[thread.Next(s, reply)]);

        private bool[] Until(bool[] meanwhile, bool[] goal) => Iterate(goal, set => Or(set, And(meanwhile, Next(set))));

        private bool[] Iterate(bool[] start, Func<bool[], bool[]> round)
        {
            bool[] set = start;
            for (int i = 0; i < thread.StateCount; i++)
                set = round(set);
            return set;
        }
    }
}
