using System.Xml;
using System.Xml.Linq;

namespace Inseq.Tests;

/// <summary>Other programs check our answers, and open what we write.</summary>
[Category("Outside")]
internal sealed class PeerTests : Workspace
{
    /// <summary>The exit codes of a SAT solver.</summary>
    private const int Satisfiable = 10;
    private const int Unsatisfiable = 20;

    [TestCase("shortest '" + Arbitrary.Example + "' --engine z3 --max-length", 6)]
    [TestCase("shortest '" + Arbitrary.Example + "' --instructions minus --max-length", 10)]
    [TestCase("shortest 'P = P <| a |> Q; Q = Q <| b |> R; R = P <| a |> R' --registers 1 --engine z3 --max-length", 5)]
    [TestCase("jumps 4 3 --engine z3 --length", 17)]
    [TestCase("jumps 2 2 --engine z3 --actions 1 --length", 7)]
    public void CaDiCaL_and_the_z3_program_confirm_the_least_length(string command, int least)
    {
        int boundIfTooShort = Export($"{command} {least - 1}");
        Assert.That(boundIfTooShort, Is.AtLeast(least));
        Assert.That(Shell("cadical -q q.cnf").Exit, Is.EqualTo(Unsatisfiable));
        Assert.That(Succeeds("z3 q.smt2"), Is.EqualTo("unsat\n"));

        int boundIfEnough = Export($"{command} {least}");
        Assert.That(boundIfEnough, Is.AtMost(least));
        Assert.That(Shell("cadical -q q.cnf").Exit, Is.EqualTo(Satisfiable));
        Assert.That(Succeeds("z3 q.smt2"), Is.EqualTo("sat\n"));
    }

    [Test]
    public void Exported_obligations_are_a_script_that_prints_unsat()
    {
        Succeeds("inseq check -e 'preserves(h) and preserves(three_a_state)' --smtlib o.smt2");
        Assert.That(Succeeds("z3 o.smt2 | uniq -c").Trim(), Is.EqualTo("13 unsat"));
    }

    [Test]
    public void OpenFst_finds_as_many_states()
    {
        void Agrees(RegularThread thread)
        {
            using (var text = File.CreateText(In("t.txt")))
                Samples.WriteFst(thread, text);
            string info = Succeeds("fstcompile --acceptor t.txt | fstminimize | fstinfo");
            Assert.That(info, Does.Match($"# of states +{thread.Minimal().StateCount}\n"));
        }

        Arbitrary.Thread(300, "a").Check(Agrees, runs: 40);
    }

    [Test]
    public void Graphviz_renders_the_names_as_typed()
    {
        var tests = Arbitrary.AwkwardNames.Select(name => $"+/{ActionName.Quote(name)};");
        Write("t.code", string.Concat(tests) + "!;#");
        string svg = Succeeds("inseq convert t.code --to dot | dot -Tsvg");

        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
        using var reader = XmlReader.Create(new StringReader(svg), settings);
        var labels = XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == "text");
        Assert.That(labels.Select(label => label.Value), Is.SupersetOf(Arbitrary.AwkwardNames));
    }

    [TestCase("", true)]
    [TestCase("NO_COLOR=1", false)]
    public void Colour_appears_on_a_terminal_unless_it_is_declined(string setting, bool coloured)
    {
        const string OnTerminal = "SHELL=/bin/sh script -qec 'inseq check -e true' /dev/null < /dev/null";
        string output = Succeeds($"env -u NO_COLOR TERM=xterm {setting} {OnTerminal}");
        Assert.That(output.Contains("\e[32m", StringComparison.Ordinal), Is.EqualTo(coloured));
    }

    /// <summary>Writes the command's question to q.cnf and q.smt2, and returns the lower bound of its answer.</summary>
    private int Export(string command)
    {
        Shell($"inseq {command} --export q.smt2");
        return (int)Shell($"inseq {command} --export q.cnf --json").Json["lowerBound"];
    }
}
