using Inseq.Cli;

namespace Inseq.Tests;

/// <summary>What all commands have in common.</summary>
internal sealed class UsageTests : CommandFixture
{
    private static IEnumerable<string> VerbNames => Program.Verbs().Select(verb => verb.Name);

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
    public void Bad_usage_is_refused(string cause, params string[] args) => AssertRefused(args, cause);

    [Test]
    public void An_error_has_JSON_too()
    {
        const string Fields = """
            "error":"no such file: models/missing.code","file":null,"line":null,"column":null,
            "errors":[{"error":"no such file: models/missing.code","file":null,"line":null,"column":null}]
            """;
        AssertJson(["extract", "models/missing.code"], exit: 2, Fields);
    }

    [Test]
    public void Help_has_an_example_that_the_command_accepts([ValueSource(nameof(VerbNames))] string verb)
    {
        string example = Inseq(verb, "--help").Out.Split("Example:\n")[1].TrimEnd();

        // The example of verify reads this file.
        Outcome outcome = Shell($"inseq shortest ! --certificate proof.json && {example} --timeout 1");
        Assert.That(outcome.Error, Is.Empty);
        Assert.That(outcome.Exit, Is.AnyOf(0, 1, 3));
    }

    [Test]
    public void One_state_threads_go_through_every_command([Values("!", "#", @"/a;\#1", @"/a;\a")] string code)
    {
        List<string[]> commands =
        [
            ["extract", code],
            ["equal", code, code, "--svg", In("e.svg")],
            ["run", code, "--replies", "TF"],
            ["shortest", code],
            ["shortest", code, "--engine", "z3"],
            ["shortest", code, "--max-jump", "1"],
            ["shortest", code, "--instructions", "minus"],
            ["shortest", code, "--registers", "1"],
            ["convert", code, "--to", "svg", "--show", "thread", "--replies", "T"],
        ];
        foreach (string format in new[] { "code", "thread", "pga", "pglb", "aut", "dot", "svg", "latex" })
            commands.Add(["convert", code, "--to", format]);

        foreach (string[] command in commands)
            Assert.That(Inseq(command), Has.Property("Exit").Zero.And.Property("Error").Empty);
        Assert.That(Inseq("property", code).Exit, Is.EqualTo(1));
    }
}
