using System.Text;
using Inseq.Claims;
using static Inseq.Claims.Verdict;

namespace Inseq.Tests;

/// <summary>Imports and loaded files.</summary>
internal sealed class ClaimFileTests : Workspace
{
    [Test]
    public void Imports_bring_definitions_and_no_claims()
    {
        Directory.CreateDirectory(In("lib"));
        Write("lib/x.pga", "(a)^w");
        Write("lib/base.inseq", "let X = load(\"x.pga\")\nclaim \"not run\": false");
        Write("lib/more.inseq", "import \"base.inseq\"\nlet n = states(X)");
        var results = Suite
            .Load([
                Write(
                    "main.inseq",
                    "import \"lib/more.inseq\"\nimport \"lib/base.inseq\"\nclaim \"one\": n == states(X) and n == 1"
                ),
            ])
            .Check();
        Assert.That(
            results.Select(result => (result.Name, result.Verdict, result.Line)),
            Is.EqualTo(new[] { ("one", Proved, 3) })
        );
    }

    [TestCase("let f(n) = 1 + factorial(min(max(n, 0), 3))", "base.inseq:1:16, and")]
    [TestCase("let f(n) = length(repeat(code { ! }, if n < 10^6 then 1 else 0))", "base.inseq:1:38 is at least 1")]
    public void A_reason_names_the_imported_file_that_it_points_into(string definition, string reason)
    {
        Write("base.inseq", definition);
        string main = Write("main.inseq", "import \"base.inseq\" claim \"f\": forall n in integers: f(n) > 0");
        Assert.That(Suite.Load([main]).Check().Single().Reason, Does.Contain(reason));
    }

    [Test]
    public void An_import_cycle_is_refused()
    {
        Write("b.inseq", "import \"./a.inseq\"");
        Assert.That(
            () => Suite.Load([Write("a.inseq", "import \"b.inseq\"")]),
            Throws.TypeOf<InputException>().With.Message.Contains("b.inseq:1:8: error: the imports form a cycle")
        );
    }

    [Test]
    public void The_code_page_reaches_every_file_that_is_imported_or_loaded()
    {
        // The byte E8 is č in windows-1250, and è in the code page that is guessed.
        File.WriteAllBytes(In("old.code"), [(byte)'/', 0xE8]);
        File.WriteAllBytes(In("old.inseq"), [.. "let f = flip(\""u8, 0xE8, .. "\")  let X = load(\"old.code\")"u8]);
        string import = $"import {ActionName.Quote(In("old.inseq"))}";
        string claim = $"{import}  claim \"read\": X == code {{ /č }} and f == flip(č)";
        string[] encoding = ["--encoding", "windows-1250"];

        Outcome[] outcomes =
        [
            Inseq(["check", Write("main.inseq", claim), .. encoding]),
            Inseq(["check", "-e", claim, .. encoding]),
            Piped(Encoding.UTF8.GetBytes(claim), ["check", "-", .. encoding]),
        ];
        Assert.That(outcomes, Has.All.Property("Exit").Zero.And.All.Property("Error").Empty);
        Assert.That(Inseq(["apply", "f", "+/č", "--import", In("old.inseq"), .. encoding]).Out, Is.EqualTo("-/č\n"));

        Outcome guessed = Inseq("check", "-e", claim);
        Assert.That(guessed.Exit, Is.EqualTo(1));
        Assert.That(guessed.Error, Does.Contain("old.inseq:1").And.Contain("old.code:1").And.Contain("--encoding"));
    }
}
