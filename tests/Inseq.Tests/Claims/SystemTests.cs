using Inseq.Checking;
using Inseq.Claims;
using static Inseq.Tests.OneClaim;

namespace Inseq.Tests;

/// <summary>Systems and their formulas as claims write them. The engines have their own tests.</summary>
internal sealed class SystemTests
{
    private const string Models = """
        let abc = thread { P = a o a o b o Q; Q = c o Q }
        let loop(x) = thread { P = ${x} o P }
        let setter = r.set:T o S
        let waiter = thread { P = (seen o S) <| r.get |> P }
        let both = use_registers(interleave(setter, waiter))
        let counter = service { var n in 0..3, inc when n < 3 -> true; n := n + 1, inc -> false }
        let counters = use(use(interleave(c1.inc o S, c2.inc o c2.inc o S), c1, counter), c2, counter)
        let pusher = thread { P = (s.push:1 o P) <| more |> Q; Q = (less o Q) <| s.pop |> S }

        """;

    [TestCase("ltl(does(a) U does(b))", true)]
    [TestCase("ltl(does(a) U does(c))", false)]
    [TestCase("ltl(does(a) U does(b) U does(c))", true)]
    [TestCase("ltl((does(a) U does(c)) U does(b))", false)]
    [TestCase("ltl(does(a) U does(b) and does(a))", true)]
    [TestCase("ltl(not does(b) U does(c))", false)]
    [TestCase("ltl(not terminated W deadlock)", true)]
    [TestCase("ltl(not terminated U deadlock)", false)]
    [TestCase("ltl(does(a) W does(c))", false)]
    [TestCase("ltl(does(b) R not does(c))", true)]
    [TestCase("ltl(does(b) R does(a))", false)]
    [TestCase("ltl(X X does(b))", true)]
    [TestCase("ltl(XXX does(b))", false)]
    [TestCase("ltl(FG does(c) and not GF does(a))", true)]
    [TestCase("ltl(G does(c) implies false)", true)]
    [TestCase("ltl(G (does(c) implies false))", false)]
    [TestCase("ltl(replies(a, true) or replies(a, false))", true)]
    [TestCase("ltl(replies(a, 1 < 2))", false)]
    [TestCase("""ltl(forall x in ["a", "b", "c"]: F does(x))""", true)]
    [TestCase("""ltl(F forall x in ["a", "b"]: does(x))""", false)]
    [TestCase("""AG exists x in ["a", "b", "c"]: does(x)""", true)]
    [TestCase("""AG exists x in ["a", "b", "c"] where x != "b": does(x)""", false)]
    public void A_formula_is_read_as_the_manual_says(string formula, bool holds) =>
        Assert.That(VerdictOf($"abc |= {formula}"), Is.EqualTo(holds ? Verdict.Proved : Verdict.Refuted));

    [TestCase("c1.n + c2.n == 3", true)]
    [TestCase("c1.n != 1", false)]
    [TestCase("c1.n < c2.n", true)]
    [TestCase("c2.n < 2", false)]
    [TestCase("c2.n <= 2", true)]
    [TestCase("c2.n > 2", false)]
    [TestCase("c2.n >= 2", true)]
    [TestCase("c1.n >= c2.n", false)]
    [TestCase("2 * c1.n == c2.n", true)]
    [TestCase("(c2.n - c1.n) * 2 ^ 3 == 8", true)]
    [TestCase("-c1.n == -1", true)]
    [TestCase("(sum i in 1..2: i * c${i}.n) == 5", true)]
    [TestCase("(sum i in 1..2 where i > 1: c${i}.n) == 3", false)]
    public void A_comparison_reads_the_variables(string comparison, bool holdsAtTheEnd) =>
        Assert.That(
            VerdictOf($"counters |= EF (terminated and {comparison})"),
            Is.EqualTo(holdsAtTheEnd ? Verdict.Proved : Verdict.Refuted)
        );

    [TestCase("states(both) == 4")]
    [TestCase("states(interleave([loop(a), abc, abc])) == 16")]
    [TestCase("states(interleave([a^i o S for i in 1..3] ++ [b o S])) == 2 * 3 * 4 * 2")]
    [TestCase("let all = [code { /a; ! }, code { /b; ! }]  states(interleave(all)) == 4")]
    [TestCase("states(interleave(thread { P = a o Q; Q = a o P })) == 1")]
    [TestCase("states(interleave(use(pusher, s, stack))) > 10 ^ 100")]
    [TestCase("states(interleave(use(a o s.push:1 o b o S, s, stack))) == 3")]
    [TestCase("states(use(interleave(a o s.push:1 o b o S), s, stack)) == 4")]
    [TestCase("both |= AG (does(seen) implies holds(r))")]
    [TestCase("both |= (not holds(r) and EX holds(r))")]
    [TestCase("not (both |= AF terminated) and fair(both) |= AF terminated")]
    [TestCase("use_registers(fair(interleave(setter, waiter))) |= ltl(F terminated)")]
    [TestCase("interleave(abc, abc, abc) |= (doing(a) == 3 and EF (doing(b) == 2 and doing(c) == 1))")]
    [TestCase("abc |= AG doing(a) <= 1")]
    [TestCase("use_registers(use(r.set:T o s.push:1 o a o S, s, stack)) |= AX terminated")]
    [TestCase("interleave(abc, a o D) |= (EF aborted and AG not deadlock and not aborted)")]
    [TestCase("use(interleave(loop(m.take), abc), m, service { free take -> true free }) |= AG not aborted")]
    [TestCase("let M = if 1 < 2 then abc else both  M |= AX does(a)")]
    [TestCase("let A = counter  use(interleave(A.inc o S), A, A) |= AF A.n == 1")]
    [TestCase("use(use(r.set:T o (pusher <| r.get |> D), s, stack), r, register) |= AG not deadlock")]
    [TestCase("use_registers(interleave(a.get o a.b.set:T o (S <| a.b.get |> D))) |= AF terminated")]
    [TestCase("use_registers(flag.set:T o (S <| flag.get |> D)) == S")]
    [TestCase("use(pusher, s, stack(2)) |= ltl(replies(more, false) implies X X X terminated)")]
    public void A_claim_on_a_system_is_proved_without_a_warning(string claim)
    {
        ClaimResult result = Check(Models + claim);
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Proved), result.Reason);
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void Processes_from_an_enumerated_domain_make_the_verdict_bounded() =>
        Assert.That(
            VerdictOf("states(interleave(threads(actions = 1, states = 1))) == 1"),
            Is.EqualTo(Verdict.Bounded)
        );

    [TestCase("both |= AG EF does(seen)", "after which no run comes to does(seen)")]
    [TestCase(
        "counters |= AG EF (c1.n == 0 or 2 * c2.n > c1.n + 9 * doing(c1.inc) + 3)",
        "no run comes to (c1.n == 0 or 2 * c2.n > c1.n + 9 * doing(c1.inc) + 3)"
    )]
    [TestCase("fair(both) |= AG EG not holds(r)", "after which every run comes to holds(r)")]
    [TestCase("use(pusher, s, stack) |= AG EF does(more)", "after which no run comes to does(more)")]
    public void A_trace_says_what_holds_of_all_runs_from_its_end(string claim, string remark) =>
        Assert.That(Check(Models + claim).Exhibits.Single().Caption, Does.EndWith(remark));

    [TestCase("use(use(t.push:1 o pusher, s, stack), t, stack) |= AG not deadlock", "two stacks")]
    [TestCase("states(use(loop(s.push:1), s, stack)) == 1", "no method counts the residuals")]
    public void What_no_method_decides_is_unknown(string claim, string reason)
    {
        ClaimResult result = Check(Models + claim);
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Unknown));
        Assert.That(result.Reason, Does.Contain(reason));
    }

    [TestCase("M |= AG not deadlock")]
    [TestCase("M |= AG EF does(c)")]
    [TestCase("fair(M) |= ltl(F G doing(c) == 40)")]
    public void A_check_that_is_stopped_is_open_and_says_how_far_it_came(string claim)
    {
        using var stop = new CancellationTokenSource();
        var allowance = new Allowance { Cancellation = stop.Token, Progress = _ => stop.Cancel() };
        SystemQuestion question = Question($"let M = interleave([abc for i in 1..40])  {claim}");
        CheckOutcome outcome = question.Ctl is { } ctl
            ? SystemChecker.Check(question.System, ctl, allowance)
            : SystemChecker.Check(question.System, question.Ltl, allowance);
        Assert.That(((CheckOutcome.Open)outcome).Reason, Does.Match("^[1-9][0-9,]+ states had been reached"));
    }

    /// <summary>To rule out vacuity would take all 4^40 states.</summary>
    [Test]
    public void A_quick_verdict_does_not_wait_for_its_warning() =>
        Assert.That(
            VerdictOf("interleave([abc for i in 1..40]) |= EF (doing(c) < 99 implies does(b))"),
            Is.EqualTo(Verdict.Proved)
        );

    [TestCase("interleave(setter, waiter)", "setter waiter")]
    [TestCase("interleave(abc, a o S, abc)", "abc#1 #2 abc#3")]
    [TestCase("""interleave([loop(x) for x in ["a", "b"]] ++ [abc])""", "loop(a) loop(b) abc")]
    [TestCase("let f(i, unused) = a^i o S  interleave([f(i + 1, 1 / 0) for i in 0..1])", "f(1) f(2)")]
    [TestCase("let all = [abc, setter]  interleave(all)", "#1 #2")]
    public void A_process_is_named_after_its_definition(string system, string names) =>
        Assert.That(string.Join(' ', Question(system).System.Processes.Select(each => each.Name)), Is.EqualTo(names));

    [TestCase("fair(both)")]
    [TestCase("counters")]
    [TestCase("use(interleave(pusher, abc), s, stack(2))")]
    [TestCase("fair(use(pusher, s, stack))")]
    public void A_system_is_shown_as_an_expression_that_reads_back(string system)
    {
        static string Shown(string text) => new Session().Read(new Source(text)).Answer().Single().Value.Expression;

        string shown = Shown(Models + system);
        Assert.That(Shown(shown), Is.EqualTo(shown));
        Assert.That(Question(shown).System.IsFair, Is.EqualTo(system.StartsWith("fair", StringComparison.Ordinal)));
        Assert.That(Shown($"states({shown})"), Is.EqualTo(Shown($"{Models}states({system})")));
    }

    [TestCase("both |= AG not does(sen)", "did you mean 'seen'?")]
    [TestCase("both |= ltl(G not replies(sen, true))", "did you mean 'seen'?")]
    [TestCase("both |= AG doing(sen) <= 1", "did you mean 'seen'?")]
    [TestCase("use(pusher, s, stack) |= ltl(G not does(s.pop))", "use hides the requests on the channel s")]
    [TestCase("states(use(interleave(abc), q, register)) > 0", "never mentions the channel q")]
    [TestCase("states(use(interleave(c.inx o S), c, counter)) > 0", "did you mean 'inc'?")]
    [TestCase("interleave(setter, waiter) |= EF does(seen)", "put registers on the system with use_registers")]
    [TestCase("use_registers(interleave(setter, q.set:t o q.get o S)) |= EF terminated", "has no method set:t")]
    [TestCase("states(use_registers(interleave(rr.set:T o S, waiter))) > 0", "no process does r.set:T")]
    [TestCase("states(use_registers(interleave(abc))) > 0", "finds no free channel")]
    [TestCase("both |= ltl(G (deadlock implies F does(seen)))", "holds vacuously")]
    [TestCase("counters |= AG forall i in 1..2: (c${i}.n == 3 implies terminated)", "holds vacuously")]
    [TestCase("both |= not deadlock", "asked of the first state alone")]
    [TestCase("abc |= ltl(not deadlock)", "asked of the first state alone")]
    [TestCase("counters |= AG c1.n <= 3", "the service alone settles this")]
    [TestCase("interleave(m.take o m.give o S, m.take o S) |= AF terminated", "put one on the system with use")]
    [TestCase("interleave(use_registers(setter), use_registers(waiter)) |= AF deadlock", "share nothing")]
    [TestCase("both |= AG forall i in 1..0: deadlock", "never has a case")]
    public void A_question_that_was_probably_not_meant_gets_a_warning(string claim, string warning)
    {
        ClaimResult result = Check(Models + claim);
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Proved), result.Reason);
        Assert.That(result.Warnings, Has.Count.EqualTo(1).And.All.Contains(warning));
    }

    [TestCase("counters |= AG forall i in 1..2: (c${i}.n == 2 implies c${i}.n > 1)")]
    [TestCase("abc |= AG forall i in 1..2: forall j in i + 1..2: not deadlock")]
    [TestCase("use(interleave(code { /r.get; !; /r.set:T }), r, register) |= AG not does(r.set:T)")]
    public void What_matters_in_some_case_gets_none(string claim) =>
        Assert.That(Check(Models + claim).Warnings, Is.Empty);

    [TestCase("both |= AG holds(q)", "the system has no register, Boolean variable or state q")]
    [TestCase("use(waiter, r, register) |= AG not holds(r)", "only the finite services of a system")]
    [TestCase("counters |= AG c1.m <= 1", "did you mean 'c1.n'?")]
    [TestCase("counters |= AG n <= 1", "has its channel, as in c.n")]
    [TestCase("counters |= AG c1.n = 1", "equality is written ==")]
    [TestCase("counters |= AG 0 <= c1.n <= 1", "comparisons do not chain")]
    [TestCase("counters |= AG c1.n * c2.n <= 2", "only by a number")]
    [TestCase("counters |= AG c1.n <= 10 ^ 20", "past the limit")]
    [TestCase("counters |= AG holds(c1.n)", "c1.n is a number")]
    [TestCase("counters |= AG holds(c1.n > 0)", "a comparison stands without it")]
    [TestCase("counters |= AG c1.n == true", "write holds(c.v)")]
    [TestCase("counters |= AG c1.full", "holds(c1.full)")]
    [TestCase("both |= AG replies(seen, true)", "belongs in ltl")]
    [TestCase("both |= ltl(AG true)", "AG belongs to CTL")]
    [TestCase("both |= ltl([] true)", "write G")]
    [TestCase("both |= ltl((does(seen)) -> true)", "write 'implies'")]
    [TestCase("both |= ltl([] <> true)", "write G")]
    [TestCase("let X = 3  abc |= ltl(X - 1 <= doing(a))", "X is an operator here")]
    [TestCase("let F(n) = n  abc |= ltl(F(1) <= doing(a))", "F is an operator here")]
    [TestCase("use_registers(use(s.get o S, s, stack)) |= AF deadlock", "for the stack or for a register")]
    [TestCase("both |= A G true", "write AG as one word")]
    [TestCase("both |= fair(ltl(G true))", "fair goes round the model")]
    [TestCase("both |= ctl(AG true)", "without ctl")]
    [TestCase("both |= AG r", "holds(r)")]
    [TestCase("both |= ltl(G true) and ltl(G F true)", "each formula needs its model")]
    [TestCase("both |= ltl(F replies(seen))", "an action and a reply")]
    [TestCase("both |= not ltl(F terminated)", "is the whole formula")]
    [TestCase("both |= AG not holds(r) or holds(r)", "brackets may be missing")]
    [TestCase("states(interleave()) > 0", "at least one process")]
    [TestCase("states(interleave([abc for i in 1..0])) > 0", "at least one process")]
    [TestCase("states(interleave(both, abc)) > 0", "a process is a thread, and this is a system")]
    [TestCase("states(interleave(1..3)) > 0", "expected a list of threads")]
    [TestCase("states(use(both, r, register)) > 0", "the channel r has a service already")]
    [TestCase("both == both", "does not apply to a system")]
    public void A_question_without_a_meaning_is_an_error(string claim, string cause) =>
        Assert.That(() => Check(Models + claim), Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [Test]
    public void The_new_words_are_still_free_as_names()
    {
        const string Names = "let ltl = 1  let holds(G) = G  let fair = 2  let interleave(doing) = doing  ";
        Assert.That(Check(Names + "interleave(holds(ltl)) < fair").Verdict, Is.EqualTo(Verdict.Proved));
    }

    private static Verdict VerdictOf(string claim) => Check(Models + claim).Verdict;

    private static SystemQuestion Question(string text) =>
        new Session().Read(new Source(Models + text)).AsSystemQuestion(new CheckOptions(), new Effort());
}
