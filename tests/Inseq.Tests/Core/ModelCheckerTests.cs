using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class ModelCheckerTests
{
    [Test]
    public void The_model_checker_agrees_with_iterated_fixed_points()
    {
        Arbitrary.Thread(8).Zip(Formulas(depth: 3)).CheckPairs(AgreesAndExplains, runs: 1000);

        static void AgreesAndExplains(RegularThread thread, Formula formula)
        {
            var checker = new ModelChecker(thread);
            Assert.That(checker.States(formula), Is.EqualTo(new PlainChecker(thread).States(formula)));

            Run run = Explanation.Of(checker, formula);
            if (run.LoopStart is { } start)
                Assert.That(run.Steps[start].Source, Is.EqualTo(run.End), "a lasso closes");
        }
    }

    private static Gen<Formula> Formulas(int depth)
    {
        if (depth > 0)
            return Formulas(depth - 1).Two().SelectMany(pair => Combinations(pair.Item1, pair.Item2));

        Formula[] atoms = [new Formula.True(), new Formula.Terminated(), new Formula.Deadlock(), new Formula.Does("a")];
        return Gen.Elements(atoms);
    }

    private static Gen<Formula> Combinations(Formula f, Formula g) =>
        Gen.Elements(
            Formula.Not(f),
            new Formula.And(f, g),
            new Formula.EX(f),
            new Formula.EU(f, g),
            new Formula.EG(f),
            new Formula.After(false, f)
        );

    /// <summary>CTL by its definition. A fixed point is reached after one round for each state.</summary>
    private sealed class PlainChecker(RegularThread thread)
    {
        public bool[] States(Formula formula) =>
            formula switch
            {
                Formula.True => Each(_ => true),
                Formula.Terminated => Each(thread.IsTerminated),
                Formula.Deadlock => Each(thread.IsDeadlock),
                Formula.Does does => Each(s => thread.Action(s) == does.Action),
                Formula.Negation negation => Not(States(negation.Operand)),
                Formula.And both => And(States(both.Left), States(both.Right)),
                Formula.EX next => Next(States(next.Operand)),
                Formula.After after => After(after.Reply, States(after.Operand)),
                Formula.EU until => Until(States(until.Meanwhile), States(until.Goal)),
                Formula.EG always => Iterate(States(always.Operand), set => And(set, Next(set))),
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
