namespace Inseq.Tests;

internal sealed class EvalVerbTests : CommandFixture
{
    [TestCase("2^70", "1180591620717411303424")]
    [TestCase("1 == 2", "false")]
    [TestCase("[\"a b\", infinity]", "[\"a b\",\"infinity\"]")]
    [TestCase("[[code { /a }, -1]]", "[[\"/a\",-1]]")]
    [TestCase("a o S", "{\"states\":[{\"action\":\"a\",\"true\":1,\"false\":1},\"S\"]}")]
    [TestCase("actions(2)", "[\"a\",\"b\"]")]
    public void The_JSON_has_the_value(string expression, string value)
    {
        Outcome outcome = Inseq("eval", expression, "--json");
        Assert.That(outcome.Out, Does.StartWith($"{{\"schema\":1,\"value\":{value},"));
        Assert.That(outcome.Exit, Is.Zero);
    }

    [TestCase("1 + 1", "computed")]
    [TestCase("1 < 2", "proved")]
    [TestCase("[1, [size(codes(1, 1))]]", "bounded")]
    [TestCase("sample 5 n in 1..9: n > 0", "tested")]
    public void The_JSON_has_the_evidence(string expression, string evidence) =>
        Assert.That((string)Inseq("eval", expression, "--json").Json["evidence"], Is.EqualTo(evidence));

    [TestCase("psi_br(1, 9)", "null")]
    [TestCase("not (sample 5 n in 1..9: n > 0)", "null")]
    [TestCase("[1, psi_br(1, 9)]", "[1,null]")]
    [TestCase("count n in 1..10^12: true", "null")]
    public void What_is_not_known_is_null(string expression, string value)
    {
        Outcome outcome = Inseq(
            "eval",
            expression,
            "--json",
            "--claim-timeout",
            expression.StartsWith('c') ? "0.2" : "60"
        );
        Assert.That(outcome.Out, Does.Contain($"\"value\":{value},").And.Contain("\"evidence\":null"));
        Assert.That(outcome.Exit, Is.EqualTo(3));
    }

    [Test]
    public void An_open_number_has_its_own_bounds()
    {
        Assert.That(Inseq("eval", "psi_br(1, 9) + 1").Out, Does.StartWith("unknown: from 8 to 20, since"));
        Assert.That(
            Inseq("eval", "psi_br(1, 9) + 1", "--json").Out,
            Does.Contain("\"lowerBound\":8,\"upperBound\":20")
        );
    }

    [Test]
    public void The_LaTeX_reads_back(
        [Values("pga { a; #0; (+b1.get; #2; !)^w }", "code { -\\a }", "a o S")] string value
    )
    {
        string latex = Inseq("eval", value, "--format", "latex").Out;
        Assert.That(Inseq("equal", "--", latex, Inseq("eval", value).Out).Exit, Is.Zero);
    }

    [TestCase("[n for n in 1..0]")]
    [TestCase("-7")]
    [TestCase("\"x\\\"y\"")]
    [TestCase("[code { +\\\"a b\"; ! }, code { # }]")]
    [TestCase("[P for P in threads(1, 2)]")]
    [TestCase("[pga { a; (+b; #2)^w }]")]
    [TestCase("rev o flip(b) o swap(a, b)")]
    [TestCase("map { +/a -> -/a, -/a -> +/a, +\\a -> -\\a, -\\a -> +\\a, _ -> _ }")]
    [TestCase("h")]
    public void The_claim_language_reads_a_value_back(string expression)
    {
        string printed = Inseq("eval", "--", expression).Out;
        Assert.That(Inseq("eval", $"({printed}) == ({expression})").Out, Is.EqualTo("true\n"));
    }

    [TestCase("register")]
    [TestCase("three_a_state")]
    [TestCase("use(s.pop o S, s, stack(2))")]
    public void So_it_does_a_value_without_equality(string expression)
    {
        string printed = Inseq("eval", expression).Out;
        Assert.That(Inseq("eval", printed).Out, Is.EqualTo(printed).And.Not.Empty);
    }

    [Test]
    public void The_commands_read_code_and_threads_back(
        [Values("code { -\\a; /b }", "a o S <| b |> D", "pga { (a)^w }")] string value
    )
    {
        byte[] printed = System.Text.Encoding.UTF8.GetBytes(Inseq("eval", value).Out);
        Assert.That(Piped(printed, "extract", "-").Out, Is.EqualTo(Inseq("eval", $"thread {{ ${{{value}}} }}").Out));
    }

    [TestCase("text", "  1  +/a;!  a\n  2  -3\n")]
    [TestCase("csv", "1,\" +/a;!\",a\n2,-3,\n")]
    [TestCase(
        "latex",
        "\\begin{tabular}{rrr}\n\\hline\n1 & ${+}/a;\\,{!}$ & $\\text{\\itshape a}$ \\\\\n2 & $-3$ &  \\\\\n"
    )]
    public void A_list_of_lists_is_a_table(string format, string table) =>
        Assert.That(
            Inseq("eval", "[[1, code { +/a; ! }, \"a\"], [2, -3]]", "--format", format).Out,
            Does.StartWith(table)
        );

    [Test]
    public void Text_in_a_table_stays_text() =>
        Assert.That(
            Inseq(
                "eval",
                "[[\"=SUM(1,2)\", \"@x\", \"a\\\"b\"]]",
                "--format",
                "csv",
                "--heading",
                "+",
                "--heading",
                "b",
                "--heading",
                "c"
            ).Out,
            Is.EqualTo("\" +\",b,c\n\" =SUM(1,2)\",\" @x\",\"a\"\"b\"\n")
        );

    [Test]
    public void A_maximum_shows_where_it_is_attained()
    {
        Assert.That(Inseq("eval", "max n in -2..1: n * n").Out, Is.EqualTo("4\n// attained at n = -2\n"));
        Assert.That((string)Inseq("eval", "max n in -2..1: n * n", "--json").Json["attainedAt"]["n"], Is.EqualTo("-2"));
    }

    [Test]
    public void It_uses_the_definitions_of_files_and_not_their_claims()
    {
        string first = Write("first.inseq", "let x = 20\nclaim \"false\": 1 / 0 == 0");
        Outcome outcome = Inseq("eval", "x + y", "--import", first, "--import", Write("second.inseq", "let y = 1"));
        Assert.That(outcome, Is.EqualTo(new Outcome(0, "21\n", "")));
    }

    [TestCase("let x = 1", "no expression")]
    [TestCase("claim \"c\": true", "inseq check")]
    [TestCase("integers", "endless")]
    [TestCase("1 +", "expected an expression")]
    public void Bad_input_is_refused(string expression, string cause) => AssertRefused(["eval", expression], cause);

    [Test]
    public void The_headings_must_fit() => AssertRefused(["eval", "[[1, 2]]", "--heading", "n"], "2 columns");
}
