using System.Text;
using System.Text.RegularExpressions;

namespace Inseq.Tests;

/// <summary>pdflatex sets all that we write, and pdftotext finds it on the pages.</summary>
[Category("Outside")]
internal sealed class LatexTests : Workspace
{
    [TestCase("10pt")]
    [TestCase("12pt")]
    [TestCase("twocolumn")]
    public void Long_threads_and_code_stay_on_the_page(string options)
    {
        string thread = Latex("a^100 o b^500 o S");
        string code = string.Join(";", Enumerable.Range(1, 700).Select(i => $@"-\Wm{i}.set:T;/#{i}000000"));
        string page = Print(options, thread + Latex(code) + Latex("S <| a_name_of_some_thirty_letters |> D"));

        Assert.That(Regex.Count(page, "=[ab]◦P[0-9]+"), Is.EqualTo(600));
        Assert.That(page, Does.Contain("P600=S"));
        for (int i = 1; i <= 700; i++)
            Assert.That(page.Contains($@"−\Wm{i}.set:T;") && page.Contains($"/#{i}000000"), $"instruction {i}");
    }

    [Test]
    public void A_long_name_is_cut_over_lines(
        [Values("code", "thread")] string subject,
        [Values("W", "n")] string letter
    )
    {
        string name = string.Concat(Enumerable.Repeat(letter, 700));
        string page = Print("12pt", Latex($"+/{name};!;\\#2", "--show", subject));
        Assert.That(Regex.Count(page, letter), Is.EqualTo(700));
    }

    [Test]
    public void Every_character_is_printed_or_named()
    {
        string ascii = string.Concat(Enumerable.Range('!', 94).Select(code => (char)code));
        string page = Print("10pt", Latex($"/α;/βγ;/é;/世;/\"😀\";/{ActionName.Quote(ascii)}"));
        Assert.That(page, Does.StartWith("/α;/βγ;/é;/[U+4E16];/[U+1F600];"));

        // The default fonts draw _ as a rule, and curl ' and `.
        Assert.That(ascii.Except(page), Is.EquivalentTo("_'`"));
    }

    [Test]
    public void Names_from_all_of_Unicode_compile()
    {
        using var latex = new StringWriter();
        IEnumerable<string> alphabets = Enumerable.Range(0xA0, 0x400).Select(code => new string((char)code, 30));
        LatexNotation.Write(new Code(alphabets.Select(name => Instruction.AllActing(name).Last())), latex);
        LatexNames.Threads(12).Check(thread => LatexNotation.Write(thread, latex), runs: 40);
        LatexNames.Codes(30).Check(code => LatexNotation.Write(code, latex), runs: 40);
        Assert.That(Print("12pt", latex.ToString()), Does.Contain(new string('ω', 20)).And.Contain("[U+0416]"));
    }

    [TestCase("2", "3..70")]
    [TestCase("1..30", "1..2", "--registers")]
    [TestCase("1..9", "20..55")]
    public void A_table_of_psi_stays_on_the_page(params string[] args)
    {
        string latex = Inseq(["psi", .. args, "--format", "latex"]).Out;
        Print("12pt", latex);
        string printed = Succeeds("pdftotext -layout paper.pdf -");

        string[] rows = [.. latex.Split('\n').Where(line => Regex.IsMatch(line, "^[0-9]+ &"))];
        foreach (string row in rows)
            Assert.That(printed, Does.Match(row.TrimEnd(' ', '\\').Replace(" & ", " +").Replace("--", "–")));

        int cells = Inseq(["psi", .. args, "--format", "csv"]).Out.Count(c => c == '\n') - 1;
        Assert.That(rows.Sum(row => row.Count(c => c == '&')), Is.EqualTo(cells).And.Positive);
    }

    [TestCase("[[X, ltr(X)] for X in codes(1, 1)]")]
    [TestCase("[[-1, infinity, \"x_%&#\", true], [[1, 2]]]")]
    [TestCase("[thread { Wait = Go' <| b1.get |> Wait; Go' = S }]")]
    [TestCase("[n for n in 1..100]")]
    [TestCase("rev o flip(a)")]
    public void A_value_is_set_without_a_fault(string expression) =>
        Assert.That(Print("10pt", Inseq("eval", expression, "--format", "latex").Out), Is.Not.Empty);

    [TestCase(Arbitrary.Example, "code")]
    [TestCase(Arbitrary.Example, "thread")]
    [TestCase("+/b1.get;/α;-\\s.push:1;#;!", "code")]
    public void A_copy_of_the_print_reads_back(string input, string subject)
    {
        Print("10pt", Latex(input, "--show", subject));
        Succeeds($"pdftotext -layout paper.pdf copy.txt && inseq equal copy.txt '{input}'");
    }

    private static string Latex(string input, params string[] options)
    {
        Outcome outcome = Piped(Encoding.UTF8.GetBytes(input), ["convert", "-", "--to", "latex", .. options]);
        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        return outcome.Out;
    }

    /// <summary>Sets an article, and returns the text on its pages without blanks.</summary>
    private string Print(string options, string body)
    {
        const string Preamble = @"\usepackage{amsmath,amssymb}\pagestyle{empty}\begin{document}";
        Write("paper.tex", $"\\documentclass[{options}]{{article}}{Preamble}\n{body}\\end{{document}}\n");
        Succeeds("pdflatex -halt-on-error -interaction=nonstopmode paper.tex | tail -20");
        string[] log = File.ReadAllLines(In("paper.log"));
        Assert.That(log.Where(line => Regex.IsMatch(line, "^(Overfull|Missing character)")), Is.Empty);
        return Regex.Replace(Succeeds("pdftotext -raw paper.pdf -"), @"\s", "").Normalize();
    }
}
