using Inseq.Checking;
using static Inseq.Tests.SearchCases;

namespace Inseq.Tests;

/// <summary>Each system has more than 10^15 states, and a fault that a check must find among its first few.</summary>
internal sealed class HugeSystemTests
{
    private const int FewStates = 20_000;

    /// <summary>It starts with a step that it never repeats, and has loops of several lengths.</summary>
    private const string Worker = "I = boot o A; A = a o B; B = (c o d o A) <| b |> (e o B)";

    /// <summary>It may wait forever for its answer, or stop.</summary>
    private const string Client = "R = D <| start |> Q; Q = request o W; W = (answer o R) <| poll |> W";

    private static IEnumerable<TestCaseData> CtlFaults() =>
        Numbered([
            new(CtlFormula.AG(Implies(Does("request"), CtlFormula.AX(Does("poll")))), false),
            new(CtlFormula.AG(Implies(Does("request"), CtlFormula.AF(Does("answer")))), false),
            new(CtlFormula.AG(Implies(Does("request"), CtlFormula.AF(Does("answer")))), true),
            new(CtlFormula.AU(CtlFormula.True, Does("answer")), true),
            new(
                CtlFormula.And(CtlFormula.AG(CtlFormula.EF(Does("a"))), CtlFormula.AG(CtlFormula.Not(Does("poll")))),
                true
            ),
        ]);

    private static IEnumerable<TestCaseData> LtlFaults() =>
        Numbered([
            new(LtlFormula.G(Implies(DoesNow("request"), new LtlFormula.Next(DoesNow("poll")))), true),
            new(LtlFormula.G(Implies(DoesNow("request"), LtlFormula.F(DoesNow("answer")))), false),
            new(LtlFormula.G(Implies(DoesNow("request"), LtlFormula.F(DoesNow("answer")))), true),
            new(LtlFormula.F(LtlFormula.G(LtlFormula.Not(DoesNow("answer")))), true),
        ]);

    [TestCaseSource(nameof(CtlFaults))]
    public void CTL_finds_the_fault_of_one_client_among_forty_workers(CtlFormula formula, bool isFair) =>
        RefuteSoon(WithWorkers(40) with { IsFair = isFair }, formula);

    [TestCaseSource(nameof(LtlFaults))]
    [Category("Long")]
    public void LTL_finds_the_fault_of_one_client_among_forty_workers(LtlFormula formula, bool isFair) =>
        RefuteSoon(WithWorkers(40) with { IsFair = isFair }, formula);

    [Test]
    public void A_loop_is_fair_to_more_processes_than_a_word_has_bits()
    {
        ThreadSystem system = Fair(SystemOf([.. Enumerable.Repeat("A = a o b o A", 66), Client]));
        SystemPath path = RefuteSoon(system, LtlFormula.F(DoesNow("answer")));
        Assert.That(path.Steps, Has.Count.InRange(2 * 66, (2 * 66) + 3));
    }

    [Test]
    public void The_automaton_finds_room_beside_a_state_that_fills_its_word()
    {
        ThreadSystem system = SystemOf([.. Enumerable.Repeat("A = a o b o c o A", 31), "X = x o y o z o X"]);
        Assert.That(new PackedSystem(system).Bits, Is.EqualTo(64));

        SystemPath path = RefuteSoon(system, LtlFormula.G(Implies(DoesNow("y"), new LtlFormula.Next(DoesNow("y")))));
        Assert.That(Actions(system, path), Is.EqualTo("x y"));
    }

    [TestCase(63)]
    [TestCase(64)]
    [TestCase(130)]
    public void Fairness_makes_any_one_of_many_processes_move(int index)
    {
        List<string> threads = [.. Enumerable.Repeat("A = a o A", 130)];
        threads.Insert(index, "B = b o c o S");
        ThreadSystem system = SystemOf(threads);
        bool Arrives(ThreadSystem each) =>
            LtlSearch.Find(each, LtlFormula.F(DoesNow("c")), NewMeter(), Pace.Usual).Holds;

        Assert.That(Arrives(system), Is.False);
        Assert.That(Arrives(Fair(system)), Is.True);
    }

    [Test]
    public void A_shallow_deadlock_shows_that_nothing_is_always_reachable()
    {
        // Whoever gets the reply false keeps the lock, and the others wait forever.
        string[] users = [.. Enumerable.Repeat("A = m.take o (B <| use |> D); B = m.give o x o y o z o A", 40)];
        ThreadSystem system = SystemOf(users).Use("m", Lock());
        SystemPath path = RefuteSoon(system, CtlFormula.AG(CtlFormula.EF(Does("use"))));
        Assert.That(Actions(system, path), Is.EqualTo("m.take use"));
    }

    [TestCase(0)]
    [TestCase(39, Category = "Long")]
    public void One_of_forty_philosophers_can_starve_in_a_fair_run(int victim)
    {
        const int Seats = 40;
        string Philosopher(int seat)
        {
            int left = Math.Min(seat, (seat + 1) % Seats);
            int right = Math.Max(seat, (seat + 1) % Seats);
            return $"P = think o f{left}.take o f{right}.take o eat{seat} o f{left}.give o f{right}.give o P";
        }

        ThreadSystem system = Fair(SystemOf(Enumerable.Range(0, Seats).Select(Philosopher)));
        for (int fork = 0; fork < Seats; fork++)
            system = system.Use($"f{fork}", Lock());

        RefuteSoon(system, LtlFormula.G(LtlFormula.F(DoesNow($"eat{victim}"))));
        RefuteSoon(system, CtlFormula.AG(CtlFormula.AF(Does($"eat{victim}"))));
    }

    private static Service Lock() =>
        Service.Parse(
            """
            var held = false
            take when not held -> true; held := true
            take -> wait
            give -> true; held := false
            """
        );

    private static ThreadSystem WithWorkers(int count) => SystemOf([.. Enumerable.Repeat(Worker, count), Client]);

    private static SystemPath RefuteSoon(ThreadSystem system, CtlFormula formula)
    {
        SystemPath path = RefuteSoon(meter => CtlSearch.Find(system, formula, meter, Pace.Usual));
        SystemTrace.Replay(system, path);
        return path;
    }

    private static SystemPath RefuteSoon(ThreadSystem system, LtlFormula formula)
    {
        SystemPath path = RefuteSoon(meter => LtlSearch.Find(system, formula, meter, Pace.Usual));
        LtlCounterexample.Checked(SystemTrace.Replay(system, path), formula);
        return path;
    }

    private static SystemPath RefuteSoon(Func<Meter, Finding> find)
    {
        Meter meter = NewMeter();
        Finding finding = find(meter);
        Assert.That(finding.Holds, Is.False);
        Assert.That(meter.States, Is.LessThan(FewStates));
        return PathOf(finding);
    }
}
