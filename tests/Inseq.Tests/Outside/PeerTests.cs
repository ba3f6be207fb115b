using System.Xml.Linq;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

namespace Inseq.Tests;

/// <summary>Other programs check our answers, and open what we write.</summary>
[Category("Outside")]
internal sealed class PeerTests : Workspace
{
    private const int Satisfiable = 10,
        Unsatisfiable = 20;

    [TestCase("shortest '" + Arbitrary.Example + "' --engine z3 --max-length", 6)]
    [TestCase("shortest '" + Arbitrary.Example + "' --instructions minus --max-length", 10)]
    [TestCase("shortest 'P = P <| a |> Q; Q = Q <| b |> R; R = P <| a |> R' --registers 1 --engine z3 --max-length", 5)]
    [TestCase("jumps 4 3 --engine z3 --length", 17)]
    [TestCase("jumps 2 2 --engine z3 --actions 1 --length", 7)]
    public void CaDiCaL_and_the_z3_program_confirm_the_least_length(string command, int least)
    {
        foreach (int length in new[] { least - 1, least })
        {
            Assert.That(
                (int)Shell($"inseq {command} {length} --export q.cnf --json").Json["lowerBound"] > length,
                Is.EqualTo(length < least)
            );
            Assert.That(Shell("cadical -q q.cnf").Exit, Is.EqualTo(length == least ? Satisfiable : Unsatisfiable));
            Assert.That(
                Succeeds($"inseq {command} {length} --export q.smt2 > /dev/null; z3 q.smt2"),
                Is.EqualTo(length == least ? "sat\n" : "unsat\n")
            );
        }
    }

    [Test]
    public void Exported_obligations_are_a_script_that_prints_unsat() =>
        Assert.That(
            Succeeds(
                    "inseq check -e 'preserves(h) and preserves(three_a_state)' --smtlib o.smt2 > /dev/null && z3 o.smt2 | uniq -c"
                )
                .Trim(),
            Is.EqualTo("13 unsat")
        );

    [Test]
    public void OpenFst_finds_as_many_states() =>
        Arbitrary
            .Thread(300, "a")
            .Check(
                thread =>
                {
                    using (var text = File.CreateText(In("t.txt")))
                        Samples.WriteFst(thread, text);
                    Assert.That(
                        Succeeds("fstcompile --acceptor t.txt | fstminimize | fstinfo"),
                        Does.Match($"# of states +{thread.Minimal().StateCount}\n")
                    );
                },
                40
            );

    [Test]
    public void Graphviz_renders_the_names_as_typed()
    {
        Write("t.code", string.Concat(Arbitrary.AwkwardNames.Select(name => $"+/{ActionName.Quote(name)};")) + "!;#");
        using var reader = System.Xml.XmlReader.Create(
            new StringReader(Succeeds("inseq convert t.code --to dot | dot -Tsvg")),
            new() { DtdProcessing = System.Xml.DtdProcessing.Ignore }
        );
        Assert.That(
            XDocument
                .Load(reader)
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
            Is.SupersetOf(Arbitrary.AwkwardNames)
        );
    }

    [Test]
    public void Chromium_opens_the_report_and_its_filter_works()
    {
        const string Hostile = "<script>document.title='broken'</script>";
        Write("a.inseq", $"claim \"{Hostile}\": true\nclaim \"two a state\": forall n in 1..5: psi(2, n) <= 2 * n");
        Write("b.inseq", "claim \"three a state\": forall n in 1..5: psi(2, n) <= 3 * n");
        Shell("inseq check a.inseq b.inseq --html report.html");

        var options = new ChromeOptions { BinaryLocation = Succeeds("command -v chromium").Trim() };
        options.AddArguments(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={In("profile")}"
        );
        if (Environment.IsPrivilegedProcess)
            options.AddArgument("--no-sandbox");
        using var service = ChromeDriverService.CreateDefaultService(Succeeds("command -v chromedriver").Trim());
        using var browser = new ChromeDriver(service, options);
        browser.Navigate().GoToUrl(new Uri(In("report.html")));
        string[] Shown(string selector) =>
            [
                .. browser
                    .FindElements(By.CssSelector(selector))
                    .Where(element => element.Displayed)
                    .Select(element => element.Text),
            ];

        Assert.That((browser.Title, Shown(".unmet svg").Length), Is.EqualTo(("inseq: claims", 1)));
        Assert.That(Shown(".name"), Is.EqualTo(new[] { Hostile, "two a state", "three a state" }));
        browser.FindElement(By.Id("filter")).SendKeys("A STATE");
        Assert.That(Shown(".name"), Is.EqualTo(new[] { "two a state", "three a state" }));
        browser.FindElement(By.Id("verdict")).SendKeys("bounded");
        Assert.That(Shown(".name, .file h2, #shown"), Is.EqualTo(new[] { "1 shown", "b.inseq", "three a state" }));
    }

    [TestCase("", true)]
    [TestCase("NO_COLOR=1", false)]
    public void Colour_appears_on_a_terminal_unless_it_is_declined(string setting, bool coloured) =>
        Assert.That(
            Succeeds($"env -u NO_COLOR TERM=xterm {setting} script -qec 'inseq check -e true' /dev/null < /dev/null")
                .Contains("\e[32m", StringComparison.Ordinal),
            Is.EqualTo(coloured)
        );
}
