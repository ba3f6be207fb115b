using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>The text of traces whose steps are given by hand.</summary>
internal sealed class TraceTextTests
{
    private static readonly Service Mutex = Service.Parse("free acquire -> true held, held release -> true free");

    private static readonly RegularThread Careless = RegularThread.Parse(
        "Idle = Lock <| job |> S; Lock = m.acquire o Busy; Busy = (m.release o Idle) <| work |> Idle"
    );

    [Test]
    public void A_finite_trace_shows_the_changes_and_where_everyone_is()
    {
        var racer = RegularThread.Parse("Look = Look <| r.get |> Take; Take = r.set:T o In; In = crit o S");
        ThreadSystem system = System(racer, racer, Code.Parse("/a;!").LeftToRight()).Use("r", Service.Register);
        AssertText(
            Trace(system, "1F 2F 3T 1T 2T"),
            """
            1. P1  Look        r.get    false
            2. P2  Look        r.get    false
            3. P3  position 1  a        true
            4. P1  Take        r.set:T  true   r: F → T
            5. P2  Take        r.set:T  true
            at the end:
              P1  In          about to do crit
              P2  In          about to do crit
              P3  position 2  terminated
            services: r = T
            """
        );
    }

    [Test]
    public void A_refusal_is_explained_and_idle_steps_are_not_shown()
    {
        var user = RegularThread.Parse("Start = m.acquire o Done; Done = S");
        AssertText(
            Trace(System(user, user).Use("m", Mutex), "1T 2R | idle"),
            """
            1. P1  Start  m.acquire  true     m: free → held
            2. P2  Start  m.acquire  refused  D, since m has no method acquire while m = held
            at the end the system is deadlocked:
              P1  Done   terminated
              P2  Start  D, since m.acquire was refused
            services: m = held
            """
        );
    }

    [Test]
    public void A_loop_is_marked_and_names_who_never_moves()
    {
        var twice = RegularThread.Parse("Start = b o One; One = a o Two; Two = a o One");
        AssertText(
            Trace(System(twice, twice, RegularThread.Parse("Stuck = D")), "1T | 1T"),
            """
            1. P1  Start  b  true
            the loop starts here:
            2. P1  One    a  true
            and so on forever, from step 2
            later rounds have the same actions and replies, in other states that behave the same
            2 processes never move in the loop:
              P2  Start  could do b all the time, but is never chosen
              P3  Stuck  D
            """
        );
    }

    [Test]
    public void The_requests_that_use_hides_are_shown() =>
        AssertText(
            Trace(ThreadSystem.Of(Careless.Use("m", Mutex)), "1T 1F 1T"),
            """
            1. Idle  job        true
               Lock  m.acquire  true     (hidden) m: free → held
            2. Busy  work       false
            3. Idle  job        true
               Lock  m.acquire  refused  (hidden) D, since m has no method acquire while m = held
            then it deadlocks, since m.acquire was refused
            services: m = held
            """
        );

    [Test]
    public void An_inner_service_keeps_the_requests_from_outer_ones_on_its_channel()
    {
        RegularThread own = Careless.Use("m", Mutex).Use("m", Service.Register);
        AssertText(
            Trace(System(own, Careless).Use("m", Mutex), "1T 2T"),
            """
            1. P1  Idle  job        true
               P1  Lock  m.acquire  true  (hidden) m: free → held
            2. P2  Idle  job        true
            at the end:
              P1  Busy  about to do work
              P2  Lock  about to do m.acquire
            services: m of P1 = held, m = free
            """
        );
    }

    [Test]
    public void Requests_that_never_end_are_shown_until_they_repeat() =>
        AssertText(
            Trace(ThreadSystem.Of(new StackComposition(RegularThread.Parse("Up = s.push:x o Up"), "s", 7)), ""),
            """
               Up  s.push:x  true     (hidden) s: [1, 1, 1, 1, 1, 1, … 1 more] → [x, 1, 1, 1, 1, 1, … 2 more]
               Up  s.push:x  true     (hidden) s: [x, 1, 1, 1, 1, 1, … 2 more] → [x, x, 1, 1, 1, 1, … 3 more]
               Up  s.push:x  endless  (hidden) D, since the requests go on like this forever
            then it deadlocks, since its hidden requests never end
            services: s = [x, x, 1, 1, 1, 1, … 3 more]
            """
        );

    [Test]
    public void A_request_that_waits_is_D_only_if_it_is_hidden()
    {
        var gate = Service.Parse("var open in 0..1, pass when open == 1 -> true, pass -> wait");
        var walker = RegularThread.Parse("Walk = g.pass o S");
        AssertText(
            Trace(ThreadSystem.Of(walker.Use("g", gate)), ""),
            """
               Walk  g.pass  blocked  (hidden) D, since it would wait forever while g.open = 0
            then it deadlocks, since g.pass would wait forever
            services: g.open = 0
            """
        );
        AssertText(
            Trace(System(walker).Use("g", gate), ""),
            """
            then it deadlocks, since it waits forever for g.pass (Walk)
            services: g.open = 0
            """
        );
    }

    [TestCase(13, 0)]
    [TestCase(14, 2)]
    [TestCase(1000, 988)]
    [TestCase(1500, 1488)]
    public void A_long_row_of_hidden_requests_shows_its_ends(int requests, int leftOut)
    {
        var emptier = RegularThread.Parse("Down = Down <| s.pop |> S");
        SystemTrace trace = Trace(ThreadSystem.Of(new StackComposition(emptier, "s", requests - 1)), "");
        string[] lines = [.. trace.Lines()];
        Assert.That(trace.Story().HiddenAtStart.Count, Is.EqualTo(requests));
        Assert.That(lines.Count(line => line.Contains("(hidden)")), Is.EqualTo(requests - leftOut));
        Assert.That(lines.Contains($"… {Wording.Number(leftOut)} hidden requests not shown"), Is.EqualTo(leftOut > 0));
        Assert.That(lines[^3], Does.Contain("false"));
    }

    [Test]
    public void Hidden_requests_beyond_the_budget_are_left_out_with_a_note()
    {
        IEnumerable<string> equations = Enumerable.Range(0, 2500).Select(i => $"P{i} = b{i}.set:T o P{i + 1}");
        var setter = RegularThread.Parse(string.Join("; ", equations) + "; P2500 = a o S");
        AssertText(
            Trace(ThreadSystem.Of(setter.UseNumberedRegisters()), "1T"),
            """
            1. P2500  a  true
            then it terminates
            the hidden requests are too many to show
            """
        );
    }

    [Test]
    public void A_long_trace_shows_its_ends_and_the_start_of_its_loop()
    {
        ThreadSystem system = System(RegularThread.Parse("P = a o P"));
        SystemStep[] steps = [.. Enumerable.Repeat(SystemStep.Answered(0, true), 5000)];
        var trace = SystemTrace.Replay(system, new SystemPath(steps, LoopStart: 2000));
        string[] lines = [.. trace.Lines()];
        Assert.That(trace.Story().Steps, Has.Count.EqualTo(5000));
        Assert.That(lines, Has.Length.EqualTo(115));
        Assert.That(lines[49..52], Is.EqualTo(["  50. P  a  true", "… 1,945 steps not shown", "1996. P  a  true"]));
        Assert.That(lines[56..58], Is.EqualTo(["the loop starts here:", "2001. P  a  true"]));
    }

    [Test]
    public void Many_processes_in_one_situation_share_a_line()
    {
        IEnumerable<int> numbers = Enumerable.Range(1, 100);
        ThreadSystem system = System([
            .. numbers.Select(i => RegularThread.Parse($"Out = f{i}.set:T o In; In = c o S")),
        ]);
        system = numbers.Aggregate(system, (sofar, i) => sofar.Use($"f{i}", Service.Register));
        AssertText(
            Trace(system, "70T 90T"),
            """
            1. P70  Out  f70.set:T  true  f70: F → T
            2. P90  Out  f90.set:T  true  f90: F → T
            at the end:
              P70, P90                In   about to do c
              P1, P2, P3 and 95 more  Out  about to do f1.set:T, f2.set:T, f3.set:T and 95 more
            services: f70 = T, f90 = T, 98 values as at the start
            """
        );
    }

    [Test]
    public void A_lone_thread_reads_as_its_run_does()
    {
        var run = Run.Of(Code.Parse("+/a;/b;/c;!").LeftToRight(), [true, false, true]);
        Assert.That(SystemTrace.Of(run).Lines(), Is.EqualTo(run.Lines()));
    }

    private static void AssertText(SystemTrace trace, string expected) =>
        Assert.That(string.Join('\n', trace.Lines()), Is.EqualTo(expected.ReplaceLineEndings("\n")));

    private static ThreadSystem System(params RegularThread[] threads) =>
        ThreadSystem.Interleave(threads.Select((thread, i) => ThreadProcess.Of($"P{i + 1}", thread)));

    /// <summary>A step is a process from 1 and T, F or R for its reply. The loop starts at a bar.</summary>
    private static SystemTrace Trace(ThreadSystem system, string path)
    {
        static SystemStep Step(string word)
        {
            if (word == "idle")
                return SystemStep.Idle;
            return new SystemStep(int.Parse(word[..^1], provider: null) - 1, (Reply)"TFR".IndexOf(word[^1]));
        }

        string[] words = path.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int? loopStart = words.Contains("|") ? Array.IndexOf(words, "|") : null;
        return SystemTrace.Replay(
            system,
            new SystemPath([.. words.Where(word => word != "|").Select(Step)], loopStart)
        );
    }
}
