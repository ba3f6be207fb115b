using Inseq.Checking;
using static Inseq.Checking.LtlFormula;
using static Inseq.Tests.LetterLasso;

namespace Inseq.Tests;

internal sealed class LtlTranslationTests
{
    private static readonly LtlFormula A = Atom(0);
    private static readonly LtlFormula B = Atom(1);

    [TestCase(150)]
    [TestCase(4_000, Category = "Long")]
    public void Agrees_with_the_evaluation_on_all_short_lassos(int formulas)
    {
        LetterLasso[] lassos = [.. All(atoms: 2, mostLength: 3)];
        Compare(formulas, atoms: 2, _ => lassos);
    }

    /// <summary>Only six atoms have a truth table, so this takes more.</summary>
    [TestCase(150)]
    [TestCase(4_000, Category = "Long")]
    public void Agrees_with_the_evaluation_on_longer_lassos_over_many_atoms(int formulas)
    {
        static LetterLasso Lasso(Random random)
        {
            int[] letters = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => random.Next(1 << 9))];
            return new LetterLasso(letters, random.Next(letters.Length));
        }

        Compare(formulas, atoms: 9, random => [.. Enumerable.Range(0, 40).Select(_ => Lasso(random))]);
    }

    [Test]
    public void Formulas_over_many_processes_have_small_automata()
    {
        LtlFormula often = AllOf(30, i => G(F(Atom(i))));
        LtlFormula answered = AllOf(30, i => G(Or(Not(Atom(i)), F(Atom(30 + i)))));

        Assert.That(Size(often), Is.EqualTo((1, 31, 30)));
        Assert.That(Size(Not(often)), Is.EqualTo((31, 61, 1)));
        Assert.That(Size(Not(answered)), Is.EqualTo((31, 61, 1)));
        Assert.That(Size(And(often, Not(G(F(Atom(30)))))).States, Is.EqualTo(2));
        Assert.That(Size(Not(AllOf(500, i => G(Atom(i))))), Is.EqualTo((2, 3, 1)));
    }

    [Test]
    public void Valid_and_unsatisfiable_formulas_have_one_state()
    {
        Assert.That(LtlTranslation.Of(Or(F(A), G(Not(A)))).Universal, Is.Zero);
        Assert.That(LtlTranslation.Of(Or(new Next(A), new Next(Not(A)))).Universal, Is.Zero);
        Assert.That(Size(And(G(F(And(A, B))), F(G(Not(A))))), Is.EqualTo((1, 0, 0)));
    }

    [Test]
    public void Deep_and_shared_formulas_are_translated()
    {
        LtlFormula deep = A;
        LtlFormula shared = A;
        for (int i = 0; i < 1_000; i++)
        {
            deep = new Next(deep);
            shared = And(F(shared), F(shared));
        }

        Assert.That(Size(deep).States, Is.EqualTo(1_002));
        Assert.That(Size(shared).States, Is.EqualTo(2));
        Assert.That(shared.Conditions, Is.EqualTo(new[] { Condition.True, new Condition.Holds("0") }));
    }

    [Test]
    public void Too_many_conditions_leave_it_undecided() =>
        Assert.That(
            () => LtlTranslation.Of(AllOf(65, i => G(F(Atom(i))))),
            Throws.TypeOf<UndecidedException>().With.Message.Contains("more than 64 conditions")
        );

    [Test, Category("Long")]
    public void A_huge_automaton_leaves_it_undecided() =>
        Assert.That(
            () => LtlTranslation.Of(AllOf(30, i => F(Atom(i)))),
            Throws.TypeOf<UndecidedException>().With.Message.Contains("too large")
        );

    [Test]
    public void It_can_be_cancelled() =>
        Assert.That(
            () => LtlTranslation.Translate(F(A), new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>()
        );

    [Test]
    public void An_equal_formula_is_not_translated_again()
    {
        var cache = new AutomatonCache();
        BuchiAutomaton Get(LtlFormula formula) => cache.Get(formula, () => LtlTranslation.Translate(formula));

        BuchiAutomaton first = Get(G(F(A)));
        Assert.That(Get(G(F(Atom(0)))), Is.SameAs(first));
        Assert.That(Get(G(F(Atom(1)))), Is.Not.SameAs(first));
    }

    private static void Compare(int formulas, int atoms, Func<Random, LetterLasso[]> lassos)
    {
        int held = 0;
        int failed = 0;
        int informative = 0;
        for (int seed = 0; seed < formulas; seed++)
        {
            var random = new Random(seed);
            LtlFormula formula = RandomFormula(random, atoms, depth: 2 + seed % 4);
            BuchiAutomaton automaton = LtlTranslation.Of(Not(formula));
            foreach (LetterLasso lasso in lassos(random))
            {
                bool holds = lasso.Satisfies(formula);
                bool isInformative = lasso.Refutes(formula);
                if (lasso.IsAcceptedBy(automaton) == holds)
                    Assert.Fail($"seed {seed}: the automaton is wrong on {lasso}");
                if (isInformative && !lasso.ReachesUniversal(automaton))
                    Assert.Fail($"seed {seed}: the automaton sees too late that {lasso} fails");
                held += holds ? 1 : 0;
                failed += holds ? 0 : 1;
                informative += isInformative ? 1 : 0;
            }
        }
        Assert.That(new[] { held, failed, informative }, Has.All.GreaterThan((held + failed) / 10));
    }

    private static LtlFormula RandomFormula(Random random, int atoms, int depth)
    {
        if (depth == 0)
            return random.Next(30) == 0 ? True : Atom(random.Next(atoms));

        LtlFormula Part() => RandomFormula(random, atoms, depth - 1);
        return random.Next(13) switch
        {
            0 or 1 => Not(Part()),
            2 or 3 => And(Part(), Part()),
            4 or 5 => Or(Part(), Not(Part())),
            6 or 7 => new Next(Part()),
            8 => F(Part()),
            9 => G(Part()),
            10 => new Until(Part(), Part()),
            11 => W(Part(), Part()),
            _ => R(Part(), Part()),
        };
    }

    private static LtlFormula AllOf(int count, Func<int, LtlFormula> part) =>
        Enumerable.Range(0, count).Select(part).Aggregate(And);

    private static (int States, int Edges, int Marks) Size(LtlFormula formula)
    {
        BuchiAutomaton automaton = LtlTranslation.Of(formula);
        return (automaton.Edges.Length, automaton.Edges.Sum(edges => edges.Length), automaton.MarkCount);
    }
}
