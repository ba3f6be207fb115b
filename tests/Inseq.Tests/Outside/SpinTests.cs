using System.Collections.Concurrent;
using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>Spin agrees on seeded random systems, both on verdicts and on numbers of states.</summary>
/// <remarks>The time goes to gcc, so one verifier holds a system and many claims about it.</remarks>
[Category("Outside")]
internal sealed class SpinTests : SpinFixture
{
    private const int FormulasOfEachKind = 6;
    private const int FewestStates = 6;
    private const string CountingClaim = "never counting { do :: true od }";

    /// <summary>Who turns a formula into an automaton.</summary>
    private enum Translator
    {
        Spin,
        Spot,
        Inseq,
    }

    /// <summary>How Spin's search with fairness can go wrong.</summary>
    private enum Lapse
    {
        None,

        /// <summary>It finds no error, though the third opinion confirms our counterexample.</summary>
        MissedCycle,

        /// <summary>It goes round a cycle until it reaches its limit on depth, and so gives no opinion.</summary>
        TooDeep,
    }

    private static int Systems => int.Parse(Environment.GetEnvironmentVariable("INSEQ_SPIN") ?? "80", null);

    [Test]
    public void Spin_agrees_on_random_systems()
    {
        var tally = new ConcurrentBag<Comparison>();
        OnAllCores(Systems, seed => Compare(seed).ForEach(tally.Add));

        foreach (var kind in tally.GroupBy(each => (each.Kind, each.IsFair)).OrderBy(kind => kind.Key))
        {
            int held = kind.Count(each => each.Holds);
            TestContext.Out.WriteLine($"{kind.Key}: {held} of {kind.Count()} hold");
            Assert.That(held, Is.InRange(kind.Count() / 10, kind.Count() * 9 / 10), $"{kind.Key}");
        }

        foreach ((Lapse lapse, int count) in tally.CountBy(each => each.Lapse))
            TestContext.Out.WriteLine($"Lapse {lapse}: {count} of {tally.Count}");
        Assert.That(tally, Has.Count.AtLeast(Systems * 25));
        Assert.That(tally.Count(each => each.Lapse != Lapse.None), Is.AtMost(tally.Count / 200));
    }

    private static ThreadSystem DrawSystem(RandomSystems random, int mostStates)
    {
        while (true)
        {
            ThreadSystem system = random.System();
            long states = States(system);
            if (states >= FewestStates && states <= mostStates)
                return system;
        }
    }

    private static LtlFormula DrawFormula(RandomSystems random, ThreadSystem system, int mostDelay)
    {
        while (true)
        {
            LtlFormula formula = random.Ltl(system, depth: 3);
            var block = new LtlBlock(new PromelaModel(system), formula);
            if (formula is not LtlFormula.Now && block.Delay <= mostDelay && block.SuitsSpin())
                return formula;
        }
    }

    /// <summary>The third opinion. It uses only the plain semantics, and the meaning of LTL on one run.</summary>
    private static bool IsFairCounterexample(SystemTrace trace, LtlFormula formula)
    {
        SystemPath path = trace.Path;
        SystemTrace replayed = SystemTrace.Replay(trace.Plain.System, path);
        bool HoldsAt(Condition atom, int at) => replayed.Plain.Holds(atom, replayed.States[at], path.Steps[at]);
        return path.LoopStart is { } start && !LassoEvaluation.Holds(formula, path.Steps.Count, start, HoldsAt);
    }

    /// <summary>
    /// Every third model has formulas that look ahead. Their joint history multiplies its states, so it is small.
    /// </summary>
    private List<Comparison> Compare(int seed)
    {
        var random = new RandomSystems(seed);
        bool looksAhead = seed % 3 == 0;
        ThreadSystem system = DrawSystem(random, mostStates: looksAhead ? 30 : 1000);
        var model = new PromelaModel(system);
        List<Question> questions = [];
        for (int i = 0; i < FormulasOfEachKind; i++)
        {
            questions.Add(AddInvariant(model, $"claim{questions.Count}", random));
            foreach (
                Translator translator in new[] { Translator.Spin, Translator.Spin, Translator.Spot, Translator.Inseq }
            )
            {
                LtlFormula formula = DrawFormula(random, system, mostDelay: looksAhead ? 2 : 0);
                questions.Add(AddFormula(model, $"claim{questions.Count}", formula, translator));
            }
        }
        model.AddQuestion([CountingClaim]);

        string text = string.Join('\n', model.Lines()) + "\n";
        string[] commands = SpinCommands.ForCycles(model);
        string[] names = [.. questions.Select(question => question.Name), "counting"];
        SpinAnswer[] answers = Verify(text, commands, [.. names.Select(name => $"-N {name}")]);
        if (!model.History.IsKept)
            Assert.That(answers[^1].States, Is.EqualTo(States(system)), $"seed {seed}\n{text}");
        return
        [
            .. questions.Zip(answers, (question, answer) => Judge(system, question, answer, $"seed {seed}\n{text}")),
        ];
    }

    /// <summary>Only a search with fairness may fail to agree, and only by finding no error.</summary>
    private static Comparison Judge(ThreadSystem system, Question question, SpinAnswer answer, string context)
    {
        bool holds = question.Ours.Holds;
        string message = $"{question.Name} of {context}";
        var agreed = new Comparison(question.Kind, system.IsFair, holds, Lapse.None);
        if (system.IsFair && answer.Holds && !holds)
        {
            Assert.That(IsFairCounterexample(question.Ours.Explain(), question.Formula), message);
            return agreed with { Lapse = Lapse.MissedCycle };
        }

        Assert.That(answer.Holds, Is.EqualTo(holds), message);
        if (!answer.Holds || !answer.WasTooDeep)
            return agreed;
        Assert.That(system.IsFair, message);
        return agreed with { Lapse = Lapse.TooDeep };
    }

    private static Question AddInvariant(PromelaModel model, string name, RandomSystems random)
    {
        Condition both = Condition.And(random.Atom(model.System), Condition.Not(random.Atom(model.System)));
        Condition safe = Condition.Not(both);
        model.AddQuestion([$"never {name} {{ do :: assert({model.Conditions.Text(safe)}) od }}"]);
        CheckOutcome ours = SystemChecker.Check(model.System, CtlFormula.AG(new CtlFormula.Now(safe)), new Allowance());
        return new Question(name, "AG", LtlFormula.G(new LtlFormula.Now(safe)), Decided(ours));
    }

    private Question AddFormula(PromelaModel model, string name, LtlFormula formula, Translator translator)
    {
        model.AddQuestion(
            translator switch
            {
                Translator.Spin => new LtlBlock(model, formula).Lines(name),
                Translator.Spot => SpotsClaim(model, name, formula),
                _ => new NeverClaim(model, LtlTranslation.Of(LtlFormula.Not(formula))).Lines(name),
            }
        );
        CheckOutcome ours = SystemChecker.Check(model.System, formula, new Allowance());
        return new Question(name, $"LTL by {translator}", formula, Decided(ours));
    }

    /// <summary>Spot takes text in quotes for an atom, and writes it into the claim as it is.</summary>
    private string[] SpotsClaim(PromelaModel model, string name, LtlFormula formula)
    {
        string text = new LtlBlock(model, formula).Text(expression => $"\"{expression}\"");
        string claim = Succeeds("ltl2tgba --spin --negate -f \"$FORMULA\"", ("FORMULA", text));
        return [$"never {name} {{", .. claim.Split('\n').Skip(1)];
    }

    private sealed record Question(string Name, string Kind, LtlFormula Formula, CheckOutcome.Decided Ours);

    private sealed record Comparison(string Kind, bool IsFair, bool Holds, Lapse Lapse);
}
