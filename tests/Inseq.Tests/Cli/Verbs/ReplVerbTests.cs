using System.Text;
using Inseq.Claims;
using Inseq.Cli;

namespace Inseq.Tests;

internal sealed class ReplVerbTests : Workspace
{
    [TestCase("let x = 20\nx + 1", "21\n", 0)]
    [TestCase("let x = 1\nlet y = x\nlet x = 5\n[x, y]", "[5, 1]\n", 0)]
    [TestCase("let f(n) =\n  n *\n  (2\n  + 1)\n\n// a comment\nf(2)", "6\n", 0)]
    [TestCase("let x = 5\n  - 2\r\nx", "3\n", 0)]
    [TestCase("thread {\n  A = a o B\n\n  B = S\n}", "A = a o B\nB = S\n", 0)]
    [TestCase("let x = 1\nlet x = nothing\n1 / 0\nsize(\n\nx", "1\n", 2)]
    [TestCase("claim \"c\" expect refuted: true\n2", "proved   c (expected to be refuted)\n2\n", 1)]
    [TestCase("psi_br(1, 9) > 15\n:quit\n1", "unknown", 3)]
    [TestCase(":format csv\n[[1, 2]]", "1,2\n", 0)]
    [TestCase("let X = code { ! }\nlet f(m, n) = m\n:names", "X: code\nf(m, n)\n", 0)]
    [TestCase("help(mod)", "mod(m, n)\n    The remainder", 0)]
    [TestCase("let help = 4\nhelp", "4\n", 0)]
    [TestCase(":hlep\n:help shortets\n1", "1\n", 2)]
    public void It_answers_each_entry(string input, string answers, int exit)
    {
        Outcome outcome = Repl(input);
        Assert.That(outcome.Out, Does.StartWith(answers));
        Assert.That(outcome.Exit, Is.EqualTo(exit));
    }

    [Test]
    public void It_starts_with_the_definitions_of_files_and_loads_more()
    {
        string more = Write("more.inseq", "let y = 2");
        Assert.That(Repl($":load {more}\nx + y", Write("first.inseq", "let x = 1")).Out, Is.EqualTo("3\n"));
    }

    [Test]
    public void With_JSON_each_answer_is_a_line()
    {
        string[] lines = Repl("1\n:help mod\noops\nclaim \"c\": true", "--json").Out.TrimEnd().Split('\n');
        Assert.That(lines.Select(line => line.Split('"')[3]), Is.EqualTo(new[] { "value", "error", "claims" }));
    }

    [Test]
    public void Every_built_in_has_help() =>
        Assert.That(Builtins.Names.Where(name => !LanguageHelp.On(name).Any(use => use.Meaning != "")), Is.Empty);

    [Test]
    public void In_a_paste_an_indented_line_goes_with_the_one_before() =>
        Assert.That(
            Entries.Of(["let x = 1\nx == 1\n  and x == 2\nx"]),
            Is.EqualTo(new[] { "let x = 1\n", "x == 1\n  and x == 2\n", "x\n" })
        );

    [Test]
    [Platform("Linux")]
    public void Ctrl_C_stops_the_computation_and_keeps_the_definitions()
    {
        const string Script = """
            set -m
            printf 'let x = 21\n7\ncount n in 1..10^15: true\n2 * x\n' > in
            inseq repl < in > out &
            until grep -qs 7 out; do sleep 0.05; done
            until grep -qs unknown out; do kill -INT $!; sleep 0.3; done
            wait $! && cat out
            """;
        Assert.That(Succeeds(Script), Is.EqualTo("7\nunknown: stopped by the time limit or an interrupt\n42\n"));
    }

    private static Outcome Repl(string input, params string[] args) =>
        Piped(Encoding.UTF8.GetBytes(input), ["repl", .. args]);
}
