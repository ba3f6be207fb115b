namespace Inseq.Tests;

internal sealed class NotationTests : Workspace
{
    public const string Aut = """
        des (0, 3, 3)
        (0, "c(d, true)(true)", 1)
        (0, "c(d, true)(false)", 0)
        (1, "Terminate", 2)

        """;

    public const string Dfa = """
        digraph g {
         s0 [shape="doublecircle"];
         s0 -> s1 [label="0"];
         s0 -> s0 [label="1"];
         s1 -> s1 [label="0"];
         s1 -> s0 [label="1"];
         __start0 -> s0;
        }

        """;

    [TestCase("+a; -b; #2; c; #0;", "+/a;-/b;/#2;/c;#")]
    [TestCase("P = a ∘ (S ⊴ b ⊵ D)", "/a;+/b;!;#")]
    [TestCase("P = a^3 o S", "/a;/a;/a;!")]
    [TestCase("a; (+b; !; c)^w", @"/a;+/b;!;/c;\#3")]
    [TestCase("a; (+b; !; c)*", @"/a;+/b;!;/c;\#3")]
    [TestCase(@"a; +b; !; c; \\#3", @"/a;+/b;!;/c;\#3")]
    [TestCase("a; (#1)^ω", "/a;#")]
    [TestCase("+ a {*; b; *}; c", @"-/a;/#3;/b;\#3;/c;!")]
    [TestCase("- a {; b; }{; c; }", "+/a;/#3;/b;!;/c;!")]
    [TestCase("{*; incr x y; *}", "/\"incr x y\";\\#1")]
    [TestCase("a; ##L7; b", "/a;!")]
    [TestCase(Aut, "+/\"c(d, true)\";!;\\#2")]
    [TestCase("des (0,1,2)   \r\n(0,\"c(d, true)\",1)", "/\"c(d, true)\";#")]
    [TestCase(@"\instr a;\pinstr b;\rlinstr c;\pinstr d;\ter;\bjum5", Arbitrary.Example)]
    [TestCase("\uFEFF\u2212/a;\u00A0!;\u2009#", "-/a;!;#")]
    public void A_notation_is_told_by_its_content(string text, string code) =>
        Assert.That(Arbitrary.Read(text), Is.EqualTo(Code.Parse(code).LeftToRight()));

    [Test]
    public void What_is_written_reads_back_as_the_same_thread(
        [Values("code", "thread", "pga", "pglb", "aut", "dot")] string format
    )
    {
        Arbitrary.Thread(6, Arbitrary.AwkwardNames).Check(thread => AssertReadsBack(thread.ToString(), format), 100);
        Arbitrary.Code(length: 6).Check(code => AssertReadsBack(code + ";", format), 100);
        AssertReadsBack("/a;!", format);
    }

    [Test]
    public void A_DFA_accepts_or_rejects_and_its_last_letter_is_true()
    {
        string equations = Arbitrary.Read(Dfa).ToString();
        Assert.That(equations, Is.EqualTo("P0 = P0 <| accept |> P1; P1 = P0 <| reject |> P1"));
    }

    private static void AssertReadsBack(string input, string format)
    {
        var written = Inseq("convert", input, "--to", format);
        Assert.That(written.Exit, Is.Zero, written.Error);

        var expected = Arbitrary.Read(input);
        var notation = Enum.Parse<Notation>(format, ignoreCase: true);
        Assert.That(Arbitrary.Read(written.Out, notation), Is.EqualTo(expected), written.Out);
        Assert.That(Arbitrary.Read(written.Out), Is.EqualTo(expected), written.Out);
    }
}
