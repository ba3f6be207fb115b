using Inseq.Checking;
using static Inseq.Checking.CtlFormula;
using static Inseq.Tests.StackCases;

namespace Inseq.Tests;

/// <summary>Cases that no bounded unrolling decides, and the edges of the method.</summary>
internal sealed class DeepStackTests
{
    private const string Brackets = "Read = (s.push:1 o Read) <| open |> Close, Close = Read <| s.pop |> S";
    private const string Drain = "P = (a o P) <| s.pop |> D";

    private static readonly Condition Ends = new Condition.Terminated();
    private static readonly Now Terminated = new(Ends);
    private static readonly Now Deadlock = new(new Condition.Deadlock());

    [Test]
    public void The_bracket_matcher_is_decided_for_every_depth()
    {
        ThreadSystem matcher = Hidden(Brackets);
        LtlFormula ends = LtlFormula.F(new LtlFormula.Now(Ends));
        LtlFormula keepsOpening = LtlFormula.G(LtlFormula.F(new LtlFormula.Now(new Condition.Replies("open", true))));

        Assert.That(Decide(matcher, AG(Not(Deadlock))) is { Holds: true, Explain: null });
        Assert.That(Decide(matcher, AG(EF(Terminated))).Holds);
        Assert.That(Decide(matcher, AG(Or(Terminated, new EG(Not(Terminated))))).Holds);
        Assert.That(Decide(matcher, LtlFormula.Or(keepsOpening, ends)).Holds);
        Assert.That(Decide(matcher, ends).Explain().Path.LoopStart, Is.Zero);
        Assert.That(Count(matcher), Is.EqualTo(new StateCount.Endless()));
    }

    [Test]
    public void A_nested_operator_sees_below_the_top_of_the_stack()
    {
        CtlFormula endsSoon = new EX(new EX(new EX(Terminated)));
        SystemTrace trace = Decide(Hidden(Brackets), AG(endsSoon)).Explain();
        Assert.That(trace.Path.Steps, Is.EqualTo(Enumerable.Repeat(new SystemStep(0, Reply.True), 3)));
    }

    [Test]
    public void A_fault_at_depth_ten_thousand_is_found_with_a_shortest_trace()
    {
        Assert.That(
            Decide(Hidden(Drain, ones: 10_000), AG(Not(Deadlock))).Explain().Path.Steps,
            Has.Count.EqualTo(10_000)
        );
        Assert.That(Count(Hidden(Drain, ones: 10_000)), Is.EqualTo(new StateCount.Exactly(10_001)));
    }

    [TestCase(20_000_000, true)]
    [TestCase(19_999_999, false)]
    public void Millions_of_ones_are_not_popped_one_by_one(int ones, bool isEven)
    {
        ThreadSystem parity = Processes("Even = Odd <| s.pop |> S, Odd = Even <| s.pop |> D").UseStack("s", ones);
        Assert.That(Decide(parity, AG(AF(Terminated))).Holds, Is.EqualTo(isEven));
        Assert.That(Decide(parity, LtlFormula.F(new LtlFormula.Now(Ends))).Holds, Is.EqualTo(isEven));

        CheckOutcome.Decided stops = Decide(parity, EF(Or(Terminated, Deadlock)));
        Assert.That(stops.Holds);
        Assert.That(() => stops.Explain(), Throws.TypeOf<UndecidedException>().With.Message.Contains("steps"));
    }

    [Test]
    public void Exponentially_many_hidden_requests_are_not_made()
    {
        ThreadSystem counter = Hidden(BinaryCounter(bits: 60, tick: ""));
        CheckOutcome.Decided ends = Decide(counter, EF(Terminated));
        Assert.That(ends.Holds);
        Assert.That(() => ends.Explain(), Throws.TypeOf<UndecidedException>().With.Message.Contains("hidden"));
        Assert.That(Count(counter), Is.EqualTo(new StateCount.Exactly(1)));
    }

    [Test]
    public void A_shortest_trace_can_be_exponentially_long()
    {
        SystemTrace small = Decide(Hidden(BinaryCounter(bits: 8, tick: "a o ")), EF(Terminated)).Explain();
        Assert.That(small.Path.Steps, Has.Count.EqualTo(256));
        Assert.That(Decide(Hidden(BinaryCounter(bits: 60, tick: "a o ")), AG(AF(Terminated))).Holds);
    }

    [TestCase("P = a o Q, Q = s.push:1 o Q")]
    [TestCase("P = a o Q, Q = s.push:1 o s.push:2 o s.pop o Q")]
    [TestCase("P = a o Q, Q = s.pop o Q")]
    [TestCase("P = a o s.peek o S")]
    public void Endless_requests_and_unknown_methods_are_D(string thread)
    {
        ThreadSystem system = Hidden(thread, ones: 5);
        Assert.That(Decide(system, And(Not(Deadlock), AX(Deadlock))).Holds);
        Assert.That(Count(system), Is.EqualTo(new StateCount.Exactly(2)));
    }

    [Test]
    public void A_loop_may_have_its_lowest_point_among_hidden_requests()
    {
        ThreadSystem system = Hidden("P = a o s.pop o s.push:1 o s.push:1 o P", ones: 1);
        Assert.That(Decide(system, AF(Terminated)).Explain().Path.LoopStart, Is.Not.Null);
    }

    [TestCase("P = a o s.push:1 o P", 1, true)]
    [TestCase("P = a o s.push:2 o P", 1, false)]
    [TestCase("P = a o s.push:1 o P", 0, false)]
    [TestCase("P = a o s.pop o P", 3, false)]
    [TestCase("P = a o s.pop o P", 0, true)]
    [TestCase("P = a o s.pop o s.push:2 o s.push:1 o P", 2, false)]
    [TestCase("P = a o s.pop o (S <| s.pop |> (s.push:1 o s.push:1 o P))", 1, false)]
    public void A_loop_closes_if_all_that_it_has_seen_is_on_top_again(string thread, int ones, bool closes)
    {
        var plain = new PlainSystem(Hidden(thread, ones));
        var step = new SystemStep(0, Reply.True);
        SystemState[] states = [plain.Initial, plain.After(plain.Initial, step)];
        Assert.That(LoopClosure.Repeats(plain, states, [step], start: 0), Is.EqualTo(closes));
    }

    [Test]
    public void Fairness_counts_steps_between_a_push_and_its_pop()
    {
        ThreadSystem system = Processes("P = s.push:1 o s.pop o P", "Q = Q <| s.topeq:1 |> S").UseStack("s", 0);
        CtlFormula asksForever = new EG(new Now(new Condition.Does("s.topeq:1")));
        SystemTrace trace = Decide(system with { IsFair = true }, asksForever).Explain();
        Assert.That(trace.Path.Steps.Select(step => step.Process), Is.EqualTo(new[] { 0, 1, 0 }));
    }

    [Test]
    public void Fairness_takes_more_than_64_processes()
    {
        ThreadSystem system = Processes([.. Enumerable.Repeat("P = a o P", 70), "P = s.push:1 o P", "P = b o S"]);
        CtlFormula does = AF(Not(new Now(new Condition.Does("b"))));
        Assert.That(Decide(system.UseStack("s", 0), does).Holds, Is.False);
        Assert.That(Decide(system.UseStack("s", 0) with { IsFair = true }, does).Holds);
    }

    [Test]
    public void A_shallow_fault_in_a_huge_system_is_found()
    {
        string[] threads = [.. Enumerable.Repeat("P = s.push:1 o a o s.pop o P", 40), "P = (b o S) <| s.pop |> P"];
        CtlFormula safe = AG(Not(new Now(new Condition.Does("b"))));
        Assert.That(Decide(Processes(threads).UseStack("s", 0), safe).Explain().Path.Steps, Has.Count.EqualTo(2));
    }

    [Test]
    public void The_first_service_whose_channel_fits_answers()
    {
        Service yes = Service.Parse("only s.pop -> true only");
        ThreadSystem asker = Processes("P = S <| c.s.pop |> D");
        Assert.That(Decide(asker.UseStack("c.s", 0).Use("c", yes), AF(Deadlock)).Holds);
        Assert.That(Count(asker.Use("c", yes).UseStack("c.s", 0)), Is.EqualTo(new StateCount.Exactly(2)));
    }

    [Test]
    public void A_stack_that_nobody_asks_does_not_matter()
    {
        Assert.That(Decide(Hidden(Brackets).UseStack("t", 3), AG(EF(Terminated))).Holds);
    }

    [Test]
    public void Two_stacks_have_a_verdict_if_their_first_states_give_one()
    {
        ThreadSystem finite = Processes("P = (t.push:1 o P) <| s.pop |> S").UseStack("s", 3).UseStack("t", 0);
        Assert.That(Decide(finite, AG(AF(Terminated))).Holds);
        Assert.That(Count(finite), Is.EqualTo(new StateCount.Exactly(8)));

        ThreadSystem endless = Processes("P = s.push:1 o t.push:1 o (P <| a |> D)").UseStack("s", 0).UseStack("t", 0);
        Assert.That(Decide(endless, AG(Not(Deadlock))).Explain().Path.Steps, Has.Count.EqualTo(3));
    }

    [Test]
    [Category("Long")]
    public void Two_stacks_are_otherwise_unknown()
    {
        ThreadSystem endless = Processes("P = s.push:1 o t.push:1 o P").UseStack("s", 0).UseStack("t", 0);
        Assert.That(Reason(endless, AG(Not(Deadlock)), new Allowance()), Does.Contain("two or more stacks"));
        Assert.That(Count(endless), Is.TypeOf<StateCount.AtLeast>());
    }

    [Test]
    [Category("Long")]
    public void Too_many_kinds_of_stack_are_unknown()
    {
        ThreadSystem system = Hidden(
            "Fill = ((s.push:1 o Fill) <| a |> (s.push:2 o Fill)) <| b |> Show, "
                + "Show = (one o s.pop o Show) <| s.topeq:1 |> (two o s.pop o Show)"
        );
        CtlFormula later = new Now(new Condition.Does("one"));
        for (int i = 0; i < 20; i++)
            later = new EX(later);
        Assert.That(Reason(system, AG(later), new Allowance()), Does.Contain("kinds of stack"));
    }

    [Test]
    public void A_check_stops_when_time_or_memory_is_up()
    {
        ThreadSystem huge = Processes([.. Enumerable.Repeat("P = s.push:1 o a o s.pop o P", 40)]).UseStack("s", 0);
        var cancelled = new Allowance { Cancellation = new CancellationToken(canceled: true) };
        Assert.That(Reason(huge, AG(Not(Deadlock)), cancelled), Does.Contain("had been reached"));
        Assert.That(Reason(huge, AG(Not(Deadlock)), new Allowance { Memory = 1 }), Does.Contain("out of memory"));
    }

    private static StateCount Count(ThreadSystem system) => SystemChecker.Count(system, new Allowance());

    private static string Reason(ThreadSystem system, CtlFormula formula, Allowance allowance) =>
        ((CheckOutcome.Open)SystemChecker.Check(system, formula, allowance)).Reason;

    /// <summary>Counts through all numbers of so many bits, with the lowest bit on top, and then ends.</summary>
    private static string BinaryCounter(int bits, string tick)
    {
        List<string> equations = [$"Start = s.push:0 o Fill{bits - 1}", $"Fill0 = {tick}Carry0", $"Carry{bits} = S"];
        for (int i = 0; i < bits; i++)
        {
            equations.Add($"Fill{i + 1} = s.push:0 o Fill{i}");
            equations.Add($"Carry{i} = (s.pop o Carry{i + 1}) <| s.topeq:1 |> (s.pop o s.push:1 o Fill{i})");
        }
        return string.Join(", ", equations);
    }
}
