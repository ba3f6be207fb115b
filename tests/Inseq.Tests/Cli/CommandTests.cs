using System.Xml.Linq;
using Inseq.Cli;
using Inseq.Reports;

namespace Inseq.Tests;

internal sealed class CommandTests : Workspace
{
    private const string X = Arbitrary.Example;

    private static IEnumerable<string> VerbNames => Program.Verbs().Select(verb => verb.Name);

    [TestCase(0, """{"schema":1,"states":[{"action":"a","true":1,"false":2},"D","S"]}""", "extract", "-/a;!;#")]
    [TestCase(0, """{"schema":1,"states":[{"action":"h","true":1,"false":1},"D"]}""", "extract", "/h")]
    [TestCase(
        0,
        """{"schema":1,"states":[{"action":"a","true":1,"false":1},"S"]}""",
        "extract",
        @"!;\a",
        "--from",
        "right"
    )]
    [TestCase(0, """{"schema":1,"states":["D"]}""", "extract", "!", "--from", "-3")]
    [TestCase(0, """{"schema":1,"states":[{"action":"S","true":1,"false":1},"D"]}""", "extract", "S", "--as", "pglb")]
    [TestCase(0, """{"schema":1,"equal":true,"replies":null,"crossChecked":true}""", "equal", "/a", "/a;#")]
    [TestCase(1, """{"schema":1,"equal":false,"replies":[true],"crossChecked":true}""", "equal", "/a", "/a;!")]
    [TestCase(1, """{"schema":1,"equal":false,"replies":[],"crossChecked":true}""", "equal", "!", "#")]
    [TestCase(
        0,
        """{"schema":1,"steps":[{"position":1,"action":"a","reply":true},{"position":2,"action":"b","reply":false}],"outcome":"running"}""",
        "run",
        X,
        "--replies",
        "TF"
    )]
    [TestCase(0, """{"schema":1,"text":"/a;!\n"}""", "convert", "P = a o S", "--to", "code")]
    [TestCase(
        0,
        """{"schema":1,"text":"+/a;/#2;/#1;!;/#1;\\#1\n"}""",
        "convert",
        "P = a o S",
        "--to",
        "code",
        "--layout",
        "minus"
    )]
    [TestCase(0, """{"schema":1,"code":"!;+\\b"}""", "apply", "compose(rev, swap(a, b))", "+/a;!")]
    [TestCase(
        0,
        """{"schema":1,"states":[{"action":"a","true":1,"false":0},"S"]}""",
        "apply",
        "flip(a)",
        "P = P <| a |> S"
    )]
    [TestCase(
        0,
        """{"schema":1,"program":"/a;+/b;\\c;+/d;!;\\#5","length":6,"lowerBound":6,"optimal":true,"registers":[],"reason":null}""",
        "shortest",
        X
    )]
    [TestCase(
        0,
        """{"schema":1,"value":2,"lowerBound":2,"upperBound":2,"witness":[{"action":"a","true":0,"false":0}],"method":"search","reason":null}""",
        "psi",
        "1",
        "1"
    )]
    [TestCase(0, """{"schema":1,"count":1028}""", "count", "2", "3", "--no-sinks")]
    [TestCase(
        1,
        """{"schema":1,"exists":false,"code":null,"start":null,"n":3,"lowerBound":null,"reason":"by an invariant of 5 states"}""",
        "jumps",
        "3",
        "3"
    )]
    [TestCase(
        0,
        """{"schema":1,"exists":true,"code":"/b;+\\a","start":2,"n":1,"lowerBound":2,"reason":"for n = 2: by an invariant of 2 states"}""",
        "jumps",
        "1"
    )]
    [TestCase(
        2,
        """{"schema":1,"error":"no such file: models/missing.code","file":null,"line":null,"column":null}""",
        "extract",
        "models/missing.code"
    )]
    public void A_command_writes_its_JSON(int exit, string json, params string[] args) =>
        Assert.That(
            Inseq([.. args, "--json", "--jobs", "1", "--timeout", "60"]),
            Has.Property("Out").EqualTo(json + "\n").And.Property("Exit").EqualTo(exit)
        );

    [Test]
    public void Check_writes_its_JSON()
    {
        var claim = Inseq(
            "check",
            Write("c.inseq", "\nclaim \"small\" expect refuted: forall n in 1..5: n < 3"),
            "--json"
        ).Json["claims"][0];
        Assert.That(
            new[] { "name", "verdict", "expected", "scope", "counterexample", "file", "line" }.Select(field =>
                claim[field].ToJsonString().Trim('"')
            ),
            Is.EqualTo(
                new[] { "small", "refuted", "refuted", "n in 1..5: 3 cases", "{\"n\":\"3\"}", In("c.inseq"), "2" }
            )
        );
    }

    [TestCase(0, "claim \"a\": true  claim \"b\" expect refuted: false")]
    [TestCase(1, "claim \"a\" expect refuted: true")]
    [TestCase(3, "claim \"a\": true  claim \"b\" expect refuted: psi_br(2, 100) < 200")]
    [TestCase(1, "claim \"a\": psi_br(2, 100) < 200  claim \"b\": false")]
    [TestCase(2, "// no claims")]
    public void A_missed_expectation_outranks_an_unknown(int exit, string claims) =>
        Assert.That(Inseq("check", "-e", claims).Exit, Is.EqualTo(exit));

    [TestCase("did you mean 'shortest'", "shortets", "!")]
    [TestCase("did you mean '--max-jump'", "shortest", "!", "--maxjump", "2")]
    [TestCase("did you mean 'forward'", "shortest", "!", "--instructions", "forwards")]
    [TestCase("B is missing", "equal", "!")]
    [TestCase("one argument too many", "extract", "/a;", "!")]
    [TestCase("no such file: x.aut", "extract", "x.aut")]
    [TestCase("no such file: ../x", "extract", "../x")]
    [TestCase("--from needs code", "extract", "P = S", "--from", "2")]
    [TestCase("--timeout is a number of seconds", "extract", "!", "--timeout", "1,5")]
    [TestCase("--jobs is a whole number from 1", "extract", "!", "--jobs", "0")]
    [TestCase("'X' is neither", "run", "!", "--replies", "TX")]
    [TestCase("needs --to", "convert", "!")]
    [TestCase("not written", "convert", "!", "--to", "pglec")]
    [TestCase("K is a whole number from 1", "psi", "0", "3")]
    [TestCase("shards count from 0", "psi", "2", "3", "--shard", "4/4")]
    [TestCase("past the limit of 20", "psi", "2", "21", "--method", "search")]
    [TestCase("needs --state", "psi", "2", "9", "--slurm", "4")]
    [TestCase("past the limit of 8", "count", "2", "9")]
    [TestCase("has certificates", "shortest", "!", "--max-jump", "2", "--certificate", "c.json")]
    [TestCase("is neither", "shortest", "!", "--export", "q.txt")]
    [TestCase("either paths or -e", "check")]
    [TestCase("no claim has 'x'", "check", "-e", "true", "--filter", "x")]
    [TestCase("not TEC", "apply", "h", "P = S")]
    public void Bad_usage_exits_2_and_names_the_cause(string cause, params string[] args) =>
        Assert.That(
            Inseq(args),
            Has.Property("Exit").EqualTo(2).And.Property("Out").Empty.And.Property("Error").Contains(cause)
        );

    [Test]
    public void Help_has_an_example_that_the_command_accepts([ValueSource(nameof(VerbNames))] string verb)
    {
        string example = Inseq(verb, "--help").Out.Split("Example:\n")[1];
        Assert.That(
            Shell($"inseq shortest ! --certificate proof.json && {example.TrimEnd()} --timeout 1"),
            Has.Property("Error").Empty.And.Property("Exit").AnyOf(0, 1, 3)
        );
    }

    [Test]
    public void One_state_threads_go_through_every_command([Values("!", "#", @"/a;\#1", @"/a;\a")] string code)
    {
        string[][] commands =
        [
            ["extract"],
            ["equal", code, "--svg", In("e.svg")],
            ["run", "--replies", "TF"],
            ["shortest"],
            ["shortest", "--engine", "z3"],
            ["shortest", "--max-jump", "1"],
            ["shortest", "--instructions", "minus"],
            ["shortest", "--registers", "1"],
            ["convert", "--to", "svg", "--show", "thread", "--replies", "T"],
            .. new[] { "code", "thread", "pga", "pglb", "aut", "dot", "svg", "latex" }.Select(format =>
                new[] { "convert", "--to", format }
            ),
        ];
        Assert.That(
            commands.Select(command => Inseq([command[0], code, .. command[1..]])),
            Has.All.Property("Exit").Zero.And.All.Property("Error").Empty
        );
        Assert.That(Inseq("property", code).Exit, Is.EqualTo(1));
    }

    [Test]
    public void A_difference_after_a_hundred_replies_is_found_in_both_orders()
    {
        string[] inputs = [@"/a;\#1", string.Concat(Enumerable.Repeat("/a;", 100)) + "!"];
        Assert.That(
            new[] { Inseq(["equal", .. inputs]), Inseq("equal", inputs[1], inputs[0]) }.Select(outcome => outcome.Out),
            Is.All.StartWith("different after 100 replies")
        );
    }

    [TestCase("text", "  n  ψ(1,n)  ψ(2,n)\n  2       3       4\n  3       5       7\nmethod: search for n in 2..3\n")]
    [TestCase(
        "csv",
        "k,n,value,lowerBound,upperBound,method\n1,2,3,3,3,search\n2,2,4,4,4,search\n1,3,5,5,5,search\n2,3,7,7,7,search\n"
    )]
    [TestCase(
        "latex",
        "\\begin{tabular}{rrr}\n\\hline\n$n$ & $\\psi(1,n)$ & $\\psi(2,n)$ \\\\\n\\hline\n2 & 3 & 4 \\\\\n3 & 5 & 7 \\\\\n\\hline\n\\end{tabular}\n"
    )]
    public void Ranges_give_a_table(string format, string table) =>
        Assert.That(Inseq("psi", "1..2", "2..3", "--format", format).Out, Is.EqualTo(table));

    [Test]
    public void Names_appear_as_typed_in_pictures_and_reports()
    {
        foreach (string name in Arbitrary.AwkwardNames)
        {
            string quoted = ActionName.Quote(name),
                code = $"+/{quoted};!;#";
            static IEnumerable<string> Texts(string xml) =>
                XDocument
                    .Parse(xml)
                    .Descendants()
                    .Where(element => !element.HasElements)
                    .Select(element => element.Value);

            Assert.That(Texts(Inseq("convert", code, "--to", "svg", "--show", "thread").Out), Has.Member(name));
            Assert.That(Texts(Inseq("convert", code, "--to", "svg").Out), Has.Member($"+/{ActionName.Spell(name)}"));
            Inseq(
                "check",
                "-e",
                $"claim {quoted}: code {{ {code} }} == S",
                "--junit",
                In("j.xml"),
                "--html",
                In("r.html")
            );
            Assert.That(
                XDocument.Load(In("j.xml")).Descendants("testcase").Single().Attribute("name").Value,
                Is.EqualTo(name)
            );
            Assert.That(
                Texts(
                        "<body>"
                            + File.ReadAllText(In("r.html"))
                                .Split("<body>")[1]
                                .Replace("</html>", "", StringComparison.Ordinal)
                    )
                    .Count(text => text == name),
                Is.AtLeast(2)
            );
        }
    }

    [Test]
    public void LaTeX_escapes_what_it_would_obey() =>
        Assert.That(
            Inseq("convert", "/b_1;/\"x<y&\\\"z\";!", "--to", "latex").Out,
            Does.Contain(@"\text{\itshape b\_1}").And.Contain(@"x\textless{}y\&{\upshape\ttfamily\char34}z")
        );

    [Test]
    public void JUnit_tells_failures_from_unknowns()
    {
        Inseq(
            "check",
            "-e",
            "claim \"a\u0001\": true  claim \"b\": false  claim \"c\": psi_br(2, 100) < 200",
            "--junit",
            In("j.xml")
        );
        var suite = XDocument.Load(In("j.xml")).Root;
        Assert.That(
            suite.Descendants("testcase").Select(test => test.Elements().Single().Name.LocalName),
            Is.EqualTo(new[] { "system-out", "failure", "error" })
        );
        Assert.That(
            new[] { "tests", "failures", "errors" }.Select(total => (int)suite.Attribute(total)),
            Is.EqualTo(new[] { 3, 1, 1 })
        );
    }

    [Test]
    public void Any_thread_can_be_drawn() =>
        Arbitrary
            .Thread(60)
            .Check(
                thread =>
                    Assert.That(
                        Inseq("convert", thread.ToString(), "--to", "svg", "--replies", "TFFT").Out,
                        Does.StartWith("<svg").And.Contain(Svg.Highlight).And.Not.Contain("NaN")
                    ),
                60
            );

    [TestCase("thread", null, "of 1,001 states, near the root")]
    [TestCase("thread", 500, "of 1,001 states, near the end of the run")]
    [TestCase("code", 500, "positions 481 to 520 of 1,001")]
    public void A_large_picture_says_which_part_it_shows(string subject, int? steps, string note) =>
        Assert.That(
            Inseq(
                "convert",
                "P = a^1000 o S",
                "--to",
                "svg",
                "--show",
                subject,
                "--replies",
                new string('T', steps ?? 0)
            ).Out,
            Does.Contain(note)
        );

    [Test]
    public void A_limited_answer_names_its_limits_and_has_no_certificate() =>
        Assert.That(
            Inseq("jumps", "2", "--length", "3", "--certificate", In("c.json")),
            Has.Property("Out")
                .StartWith("the largest n for C_2 within length 3 is 1")
                .And.Property("Exit")
                .EqualTo(2)
                .And.Property("Error")
                .Contains("was not written")
        );

    [Test]
    public void Verify_tells_a_wrong_certificate_from_a_file_that_is_none()
    {
        Assert.That(
            Inseq("verify", Write("wrong.json", "{}"), "--json"),
            Has.Property("Exit").EqualTo(1).And.Property("Out").Contains("\"valid\":false")
        );
        Assert.That(
            Inseq("verify", Write("cut.json", "{\n\"format\": ")),
            Has.Property("Exit").EqualTo(2).And.Property("Error").Contains("cut.json:2:")
        );
    }
}
