namespace Inseq.Tests;

/// <summary>What the clauses of a service mean.</summary>
internal sealed class ServiceTests
{
    private const string Counter = """
        var n in 0..3  // a note
        var seen = false
        inc when n < 3 -> true; n := n + 1;
          seen := true
        positive -> n > 0
        set:v for v in 0..3 -> true; n := v
        is:v for v in 0..3 -> n == v
        """;

    private const string Semaphore = """
        var free in 0..2 = 2
        acquire when free > 0 -> true; free := free - 1
        acquire -> wait
        release when free < 2 -> true; free := free + 1
        """;

    public static Service ReadBack(Service service) => Service.Parse(service.ToString()["service {".Length..^1]);

    [TestCase(Counter, "positive inc positive is:1 is:2", "false true true true false")]
    [TestCase(Counter, "set:3 is:3 inc set:4 dec", "true true lack lack lack")]
    [TestCase(Semaphore, "release acquire acquire acquire release acquire", "lack true true wait true true")]
    [TestCase("free take -> true held, held take -> wait, held give -> true free", "give take take", "lack true wait")]
    [TestCase("var a = true, var b = false, swap -> a; a := b; b := a", "swap swap swap", "true false true")]
    [TestCase("var n in -2..-1, low -> n == -2", "low", "true")]
    [TestCase("var n in 0..1, safe -> n != 0 and 1 / n == 1", "safe", "false")]
    [TestCase("ping -> true, never -> wait", "ping never", "true wait")]
    [TestCase("lt:i:j for i in 0..1 for j in i..1 -> i < j", "lt:0:1 lt:1:1 lt:1:0", "true false lack")]
    [TestCase("a -> true, b:v for v in 1..0 -> true", "b:1 b:0", "lack lack")]
    [TestCase("var var_ = true, var -> var_, when -> false, var:1 -> true", "var when var:1", "true false true")]
    [TestCase("var b = false, i/c -> b; b := not b, 0/0 -> false; b := false", "i/c i/c 0/0", "false true false")]
    public void Requests_get_these_replies(string text, string methods, string replies)
    {
        var service = Service.Parse(text);
        Assert.That(Replies(service, methods), Is.EqualTo(replies));
        Assert.That(Replies(ReadBack(service), methods), Is.EqualTo(replies));
    }

    [TestCase(
        "var x -> true when, when wait -> false wait, wait in -> true var",
        "x wait in x",
        "true false true true"
    )]
    [TestCase("var in -> true for, for when -> false for", "in when", "true false")]
    [TestCase("s when -> true s, s for -> false s", "when for", "true false")]
    public void A_table_has_no_keywords(string text, string methods, string replies)
    {
        var table = Service.Parse(text);
        Assert.That(table.Rules, Is.Empty);
        Assert.That(Replies(table, methods), Is.EqualTo(replies));
    }

    [TestCase("1 + 2 * 3 == 7 and 7 - 2 - 1 == 4 and 8 / 4 / 2 == 1 and 2 * 3 / 4 == 1")]
    [TestCase("-7 / 2 == -4 and 7 / -2 == -4 and mod(-7, 2) == 1 and mod(7, -2) == -1 and - -1 == 1")]
    [TestCase("true or true and false")]
    [TestCase("not 1 == 2 and not (not true and false)")]
    [TestCase("false implies false implies false")]
    [TestCase("if true then true else false and false")]
    [TestCase("1 ≤ 1 and 2 ≥ 1 and 1 ≠ 2 and (1 <\n 2)")]
    public void Operators_bind_as_in_a_claim(string truth) =>
        Assert.That(Replies(Service.Parse($"m -> {truth}"), "m"), Is.EqualTo("true"));

    [Test]
    public void Only_the_reachable_states_count()
    {
        var even = Service.Parse("var n in 0..1000000000, step -> true; n := mod(n + 2, 6), stop -> wait");
        Assert.That(even.StateCount, Is.EqualTo(3));
        Assert.That(even.StateNames, Is.Empty);
        Assert.That(even.Methods, Is.EqualTo(["step", "stop"]));
        Assert.That(even.Methods.Where(even.AlwaysAnswers), Is.EqualTo(["step"]));
    }

    [Test]
    public void A_service_is_written_with_the_brackets_that_it_needs()
    {
        var service = Service.Parse(
            "var n in -1..1 = 0, is:v for v in 0..1 when ((n - (v - 1)) < 2) -> true; n := (-n), \"a b\" -> wait"
        );
        const string Written =
            "service { var n in -1..1 = 0, is:0 when n - (0 - 1) < 2 -> true; n := 0 - n, "
            + "is:1 when n - (1 - 1) < 2 -> true; n := 0 - n, \"a b\" -> wait }";
        Assert.That(service.ToString(), Is.EqualTo(Written));
    }

    [Test]
    public void A_lone_thread_that_waits_is_D()
    {
        var thread = RegularThread.Parse("P = s.acquire o a o P");
        Assert.That(thread.Use("s", Service.Parse(Semaphore)), Is.EqualTo(RegularThread.Parse("a o a o D")));
    }

    [TestCase("var n in 0..1\nget -> true\nget when n == 0 -> false", 3)]
    [TestCase("var n in 0..3\nget when n == 3 -> true", 2)]
    [TestCase("set:v for v in 0..1 -> true\nset:v for v in 0..1 -> false", 2)]
    public void A_clause_that_is_never_chosen_gets_one_warning(string text, int line)
    {
        Warning warning = Warnings(text).Single();
        Assert.That(warning.Cause, Does.Contain("never chosen"));
        Assert.That(warning.Location.Line, Is.EqualTo(line));
    }

    [TestCase(Counter)]
    [TestCase(Semaphore)]
    [TestCase("set:0 -> false, set:v for v in 0..1 -> true")]
    [TestCase("free take -> true held, held take -> wait")]
    public void A_clause_that_is_sometimes_chosen_gets_none(string text) => Assert.That(Warnings(text), Is.Empty);

    [Test]
    public void Whatever_is_accepted_reads_back()
    {
        static void Read(string text)
        {
            var service = Service.Parse(text);
            Service again = null;
            Assert.DoesNotThrow(() => again = ReadBack(service));
            Assert.That(again.ToString(), Is.EqualTo(service.ToString()));
            Assert.That(again.StateCount, Is.EqualTo(service.StateCount));
        }

        const string Signs = "var x in -1..1, f:i for i in 0..1 -> if not x < i then mod(x, 2) == 1 else x / 2 >= -i";
        Mutator.Fuzz([Counter, Semaphore, Signs, "s a -> wait, s b -> true s"], Read);
    }

    private static IReadOnlyList<Warning> Warnings(string text)
    {
        var source = new Source(text);
        new Literal(source, 0, text.Length, []).ReadService();
        return source.PlacedWarnings;
    }

    private static string Replies(Service service, string methods)
    {
        var replies = new List<string>();
        int state = 0;
        foreach (string method in methods.Split(' '))
        {
            if (service.Answer(state, method) is { } answer)
            {
                replies.Add(Wording.Reply(answer.Reply));
                state = answer.Next;
            }
            else
            {
                replies.Add(service.Waits(state, method) ? "wait" : "lack");
            }
        }
        return string.Join(' ', replies);
    }
}
