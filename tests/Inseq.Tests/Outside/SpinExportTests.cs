using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>What a user gets by exporting a question and following the comment at the head of the model.</summary>
[Category("Outside")]
internal sealed class SpinExportTests : SpinFixture
{
    private const string Retry = "thread { P = S <| send |> P }";
    private const string Served = "ltl(G (replies(wants0, true) implies F does(crit0)))";
    private const string Spinner = "thread { P = a o P }";

    /// <summary>Each process takes its locks in its own order.</summary>
    private const string Locks = """
        let lock = service { var held = false, take when not held -> true; held := true, take -> wait,
          give -> true; held := false }
        let one = thread { P = x.take o y.take o y.give o x.give o P }
        let other = thread { P = y.take o x.take o x.give o y.give o P }
        use(use(interleave(one, other), x, lock), y, lock)
        """;

    [TestCase(Retry + " |= ltl(F terminated)", false)]
    [TestCase(Retry + " |= ltl(not F G replies(send, false) implies F terminated)", true)]
    [TestCase(Retry + " |= ltl(G (replies(send, true) implies X G not replies(send, true)))", true)]
    [TestCase(Retry + " |= EF terminated", true)]
    [TestCase(Retry + " |= EF deadlock", false)]
    [TestCase("a o b o S |= ltl(X X X X X X terminated and X does(b))", true)]
    [TestCase("a o b o S |= ltl(X X X X X X deadlock or replies(a, true))", false)]
    [TestCase("interleave(b o S, " + Spinner + ") |= ltl(F not does(b))", false)]
    [TestCase("fair(interleave(b o S, " + Spinner + ")) |= ltl(F not does(b))", true)]
    [TestCase("fair(interleave(a o S, b o D)) |= ltl(G F terminated)", false)]
    [TestCase(Locks + " |= AG not deadlock", false)]
    [TestCase(Locks + " |= ltl(G (deadlock implies holds(x.held) and doing(x.take) == 1))", true)]
    public void Spin_gives_the_verdict(string question, bool holds)
    {
        Assert.That(Follow(Export(question)).Holds, Is.EqualTo(holds));
        Assert.That(Inseq("eval", question).Out, Does.StartWith(Wording.Reply(holds)));
    }

    [TestCase("burns-lamport", "burns_lamport(4)", "AG doing(crit) <= 1", true)]
    [TestCase("burns-lamport", "hasty_burns_lamport(2)", "AG doing(crit) <= 1", false)]
    [TestCase("burns-lamport", "fair(burns_lamport(3))", "ltl(G F does(crit))", true)]
    [TestCase("peterson", "peterson", "AG not (does(crit0) and does(crit1))", true)]
    [TestCase("peterson", "swapped_peterson", "AG not (does(crit0) and does(crit1))", false)]
    [TestCase("peterson", "fair(peterson)", Served, true)]
    [TestCase("peterson", "peterson", Served, false)]
    [TestCase("dekker", "dekker", "AG not (does(crit0) and does(crit1))", true)]
    [TestCase("dekker", "fair(dekker)", Served, true)]
    [TestCase("dekker", "fair(polite_dekker)", Served, false)]
    [TestCase("philosophers", "philosophers(4)", "AG not deadlock", true)]
    [TestCase("philosophers", "naive_philosophers(4)", "AG not deadlock", false)]
    [TestCase("producer-consumer", "producer_consumer", "AG not does(complain)", true)]
    [TestCase("alternating-bit", "alternating_bit", "AG not holds(log.wrong)", true)]
    [TestCase("alternating-bit", "trusting_alternating_bit", "AG not holds(log.wrong)", false)]
    public void Spin_agrees_on_the_models(string file, string system, string formula, bool holds)
    {
        string[] import = ["--import", Path.Combine(Root, "models", $"{file}.inseq")];
        string question = $"{system} |= {formula}";
        SpinAnswer answer = Follow(Export([question, .. import]));
        Assert.That(answer.Holds, Is.EqualTo(holds));
        Assert.That(Inseq(["eval", question, .. import]).Out, Does.StartWith(Wording.Reply(holds)));
        if (holds && formula.StartsWith("AG", StringComparison.Ordinal))
            Assert.That(Inseq(["eval", $"states({system})", .. import]).Out, Is.EqualTo($"{answer.States}\n"));
    }

    [Test]
    public void Random_exports_give_the_verdict_and_the_states()
    {
        const int Seeds = 24;
        int complete = 0;
        void Compare(int seed)
        {
            var random = new RandomSystems(seed);
            ThreadSystem system = random.System(mostProcesses: 4, mostStates: 8);
            Condition both = Condition.And(random.Atom(system), random.Atom(system));
            CtlFormula reached = CtlFormula.EF(new CtlFormula.Now(both));
            CtlFormula formula = seed % 2 == 0 ? reached : CtlFormula.Not(reached);

            SpinAnswer answer = Follow(PromelaExport.Of(system, formula));
            bool holds = Decided(SystemChecker.Check(system, formula, new Allowance())).Holds;
            Assert.That(answer.Holds, Is.EqualTo(holds), $"seed {seed}");
            if (holds == (formula == reached))
                return;
            Assert.That(answer.States, Is.EqualTo(States(system)), $"seed {seed}");
            Interlocked.Increment(ref complete);
        }

        OnAllCores(Seeds, Compare);
        Assert.That(complete, Is.InRange(4, Seeds - 4));
    }

    [Test]
    public void A_register_that_nobody_reads_is_part_of_the_state() =>
        Assert.That(Follow(Export("use_registers(interleave(r.set:T o S, r.set:F o S))")).States, Is.EqualTo(5));

    [Test]
    public void The_users_text_stays_text()
    {
        string[] names =
        [
            .. Arbitrary.AwkwardNames,
            "*/",
            "/*",
            "*\\",
            "??/",
            "do",
            "int",
            "linux",
            "accept",
            "a b",
            "a_b",
        ];
        ThreadProcess Named(string name)
        {
            string test = ActionName.Quote($"{name}.get");
            string set = ActionName.Quote($"{name}.set:T");
            string act = ActionName.Quote(name);
            string equations = $"accept = {set} o end; end = progress <| {test} |> D; progress = {act} o S";
            return ThreadProcess.Of(name, RegularThread.Parse(equations));
        }

        // Most names are in one process, so that the states stay few.
        string tests = string.Concat(
            names.Select(name => $"{ActionName.Quote($"{name}.get")} o {ActionName.Quote(name)} o ")
        );
        ThreadProcess all = ThreadProcess.Of("*/\n#error", RegularThread.Parse($"P = {tests}S"));
        ThreadSystem system = ThreadSystem.Interleave([all, .. names.TakeLast(3).Select(Named)]);
        system = names.Aggregate(system, (sofar, name) => sofar.Use(name, Service.Register));

        CtlFormula any = names
            .Select(name => (CtlFormula)new CtlFormula.Now(new Condition.Does(name)))
            .Aggregate(CtlFormula.And);
        SpinAnswer answer = Follow(PromelaExport.Of(system, CtlFormula.EF(any)));
        Assert.That(answer, Is.EqualTo(new SpinAnswer(Holds: false, States(system))));
    }

    [Test]
    public void A_long_thread_and_a_large_table_keep_their_states()
    {
        const int Size = 700;
        IEnumerable<string> clauses = Enumerable
            .Range(0, Size)
            .Select(i => $"{i} up -> true {(i + 1) % Size}, {i} mix -> {Wording.Reply(i % 3 == 0)} {i * i % Size}");
        RegularThread user = RegularThread.Parse("P = (t.up o P) <| t.mix |> Q; Q = (t.up o Q) <| a |> P");
        RegularThread chain = RegularThread.Parse($"P = {string.Concat(Enumerable.Repeat("b o ", 300))}S");

        foreach (RegularThread thread in new[] { user, chain })
        {
            ThreadSystem system = ThreadSystem.Of(thread).Use("t", Service.Parse(string.Join(", ", clauses)));
            Assert.That(Follow(PromelaExport.Of(system)).States, Is.EqualTo(States(system)).And.GreaterThan(300));
        }
    }

    [Test]
    public void Updates_are_simultaneous_and_division_rounds_down()
    {
        Service service = Service.Parse(
            """
            var x in -7..7 = -7
            var y in -7..7 = 2
            var wide in -70000..70000 = 0
            swap -> x < y; x := y; y := x
            step -> true; x := if x == 7 then -7 else x - -1
            divide when y != 0 -> mod(x, y) > 0; wide := 9000 * (x / y) + mod(x, y)
            divide -> false
            """
        );
        RegularThread user = RegularThread.Parse(
            "P = (s.swap o P) <| a |> Q; Q = (s.step o P) <| b |> R; R = P <| s.divide |> Q"
        );
        ThreadSystem system = ThreadSystem.Of(user).Use("s", service);
        Assert.That(Follow(PromelaExport.Of(system)).States, Is.EqualTo(States(system)).And.GreaterThan(10_000));
    }

    /// <summary>All but two are S from the start, so that the states stay few.</summary>
    [TestCase("interleave(all(255))", true)]
    [TestCase("interleave(all(254)) |= AG does(b)", false)]
    [TestCase("interleave(all(254)) |= ltl(F not does(b))", false)]
    [TestCase("fair(interleave(all(253))) |= ltl(F not does(b))", true)]
    [TestCase("fair(interleave(all(253))) |= ltl(F terminated)", false)]
    [TestCase("fair(interleave(all(252))) |= ltl(F X terminated)", false)]
    public void Spin_runs_as_many_processes_as_are_exported(string question, bool holds)
    {
        const string All = $"let all(n) = [if i == 1 then {Spinner} else if i == n then b o S else S for i in 1..n]\n";
        Assert.That(Follow(Export(All + question)).Holds, Is.EqualTo(holds));
    }

    private static string Export(params string[] arguments)
    {
        Outcome outcome = Inseq(["promela", .. arguments]);
        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        return outcome.Out;
    }
}
