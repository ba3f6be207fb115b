namespace Inseq.Tests;

/// <summary>What can be seen without Spin. <see cref="SpinExportTests"/> runs the models.</summary>
internal sealed class PromelaVerbTests : CommandFixture
{
    private const string Pair = "interleave(a o S, b o S)";

    [TestCase(Pair, "-DSAFETY", "states, stored")]
    [TestCase(Pair + " |= AG not deadlock", "-DSAFETY", "proctype monitor")]
    [TestCase("fair(" + Pair + ") |= ltl(G not deadlock)", "-DSAFETY", "proctype monitor")]
    [TestCase(Pair + " |= EF deadlock", "-DSAFETY", "An error means that the formula HOLDS")]
    [TestCase(Pair + " |= ltl(G F does(a))", "./pan -a -n", "ltl formula { ([] (<> (doing_a > 0))) }")]
    [TestCase("fair(" + Pair + ") |= ltl(F terminated)", "./pan -a -f", "-DNFAIR=2")]
    [TestCase(Pair + " |= ltl(G not replies(a, true))", "./pan -a -n", "inline record")]
    [TestCase(Pair + " |= ltl(X X X X X terminated)", "inseq's own automaton", "never formula")]
    public void The_model_suits_the_question(string expression, string inHead, string anywhere)
    {
        Outcome outcome = Inseq("promela", expression);
        Assert.That(outcome.Out.Split("*/")[0], Does.Contain(inHead));
        Assert.That(outcome.Out, Does.Contain(anywhere));
        Assert.That(outcome.Exit, Is.Zero);
    }

    [Test]
    public void Steps_are_recorded_only_for_a_formula_that_looks_ahead() =>
        Assert.That(Inseq("promela", Pair + " |= ltl(does(a) U terminated)").Out, Does.Not.Contain("record"));

    [Test]
    public void The_model_has_the_names_of_an_imported_file()
    {
        string file = Write("m.inseq", "let sender = thread { Try = S <| send |> Try }");
        string model = Inseq("promela", "interleave(sender)", "--import", file).Out;
        Assert.That(model, Does.Contain("proctype p_sender()").And.Contain("at_Try: /* send */"));
    }

    [Test]
    public void The_JSON_has_the_model() =>
        Assert.That((string)Inseq("promela", Pair, "--json").Json["promela"], Is.EqualTo(Inseq("promela", Pair).Out));

    [Test]
    public void A_system_that_is_unknown_has_no_model()
    {
        Outcome outcome = Inseq("promela", "if not (sample 5 n in 1..9: n > 0) then S else D", "--json");
        Assert.That(outcome.Out, Does.Contain("\"promela\":null"));
        Assert.That(outcome.Exit, Is.EqualTo(3));
    }

    [TestCase("1 + 1", "expected a system, a thread or M |= formula")]
    [TestCase("claim \"c\": true", "promela takes an expression, and no claim")]
    [TestCase(Pair + " |= AG EF terminated", "only AG c and EF c")]
    [TestCase("use(s.pop o S, s, stack)", "a stack has endlessly many states")]
    [TestCase("use(interleave(s.pop o S), s, stack)", "a stack has endlessly many states")]
    [TestCase("interleave([S for i in 1..256])", "256 processes, and Spin has room for 255")]
    [TestCase("interleave([S for i in 1..255]) |= AG terminated", "255 processes, and Spin has room for 254")]
    [TestCase("fair(interleave([S for i in 1..254])) |= ltl(F terminated)", "Spin has room for 253")]
    [TestCase(Pair + " |= AG holds(r)", "has no register")]
    [TestCase("interleave(a o S, a o S, a o S) |= AG 900000000 * doing(a) >= 0", "overflow Spin's 32-bit numbers")]
    public void What_Spin_cannot_check_is_refused(string expression, string cause) =>
        AssertRefused(["promela", expression], cause);
}
