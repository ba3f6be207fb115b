using System.Text;

namespace Inseq.Tests;

internal sealed class NotationTests : Workspace
{
    private const string Aut =
        "des (0, 3, 3)\n(0, \"c(d, true)(true)\", 1)\n(0, \"c(d, true)(false)\", 0)\n(1, \"Terminate\", 2)\n";

    private static readonly string[] Clean =
    [
        "// note\n-/a; +/é; \\c;\n+/d; !; \\#5\n",
        "P = Q <| é |> P\nQ = a^2 o S\n",
        "a; (-b; !; é)^w\n",
        "L0; - é {; b; }{; ##L0; };\n- c {*; d; *}\n",
        Aut,
        "digraph g {\n s0 [shape=\"doublecircle\"];\n s0 -> s1 [label=\"0\"];\n s0 -> s0 [label=\"1\"];\n s1 -> s1 [label=\"0\"];\n s1 -> s0 [label=\"1\"];\n __start0 -> s0;\n}\n",
    ];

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
        void ReadsBack(string input)
        {
            var written = Inseq("convert", input, "--to", format);
            Assert.That(written.Exit, Is.Zero, written.Error);
            Assert.That(
                Arbitrary.Read(written.Out, Enum.Parse<Notation>(format, ignoreCase: true)),
                Is.EqualTo(Arbitrary.Read(input)),
                written.Out
            );
            Assert.That(Arbitrary.Read(written.Out), Is.EqualTo(Arbitrary.Read(input)), written.Out);
        }

        Arbitrary.Thread(6, Arbitrary.AwkwardNames).Check(thread => ReadsBack(thread.ToString()), 100);
        Arbitrary.Code(length: 6).Check(code => ReadsBack(code + ";"), 100);
        ReadsBack("/a;!");
    }

    [Test]
    public void Encodings_and_line_ends_make_no_difference([ValueSource(nameof(Clean))] string text)
    {
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            Encoding.Latin1,
        ];
        var variants =
            from ending in new[] { "\n", "\r\n", "\r", "\n\n", " \t\n" }
            from spaced in new[]
            {
                text,
                text.Contains("des", StringComparison.Ordinal) ? text : text.Replace(' ', '\u00A0'),
            }
            from body in new[] { spaced, spaced.TrimEnd('\n') }
            from encoding in encodings
            from mark in new[] { encoding.GetPreamble(), [] }
            select mark.Concat(encoding.GetBytes(body.Replace("\n", ending, StringComparison.Ordinal))).ToArray();
        Assert.That(
            variants.Select(bytes => Model.Read(Source.Decode(bytes, "input")).Thread),
            Is.All.EqualTo(Arbitrary.Read(text))
        );
    }

    [Test]
    public void A_legacy_code_page_is_a_warning_until_it_is_named()
    {
        byte[] bytes = [(byte)'/', 0xE8, (byte)';', (byte)'!'];
        Assert.That(Piped(bytes, "extract", "-").Error, Does.Contain("<stdin>:1:2: warning: this is not UTF-8"));
        Assert.That(
            Piped(bytes, "extract", "-", "--encoding", "windows-1250"),
            Is.EqualTo(new Outcome(0, "P0 = č o P1\nP1 = S\n", ""))
        );
    }

    [Test]
    public void A_DFA_accepts_or_rejects_and_its_last_letter_is_true() =>
        Assert.That(
            Arbitrary.Read(Clean[^1]).ToString(),
            Is.EqualTo("P0 = P0 <| accept |> P1; P1 = P0 <| reject |> P1")
        );

    [TestCase("/a;;!", 1, 4, "remove this semicolon")]
    [TestCase("/a;\n /#0", 2, 4, "at least 1")]
    [TestCase("", 1, 1, "empty")]
    [TestCase("/a;/#99999999999999999999", 1, 6, "past the limit of 1,000,000,000")]
    [TestCase("/a /b", 1, 4, "';'")]
    [TestCase("/a;\b;!", 1, 4, "single quotes")]
    [TestCase("/\"a;!", 1, 2, "not closed")]
    [TestCase("Start = a o Strat", 1, 13, "did you mean 'Start'")]
    [TestCase("P = a^99999999999 o S", 1, 7, "past the limit")]
    [TestCase("des (0,0,2000000000)", 1, 10, "past the limit")]
    [TestCase("des (0,2,3)\n(0,\"a\",1)\n(0,\"a\",2)", 3, 1, "state 0")]
    public void An_error_names_the_place_and_the_cause(string text, int line, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => Arbitrary.Read(text));
        Assert.That((error.Location.Line, error.Location.Column), Is.EqualTo((line, column)));
        Assert.That(error.Message, Does.Contain(cause).And.EndWith("^"));
    }

    [TestCase("P = ", "(", Notation.Thread)]
    [TestCase("", "(", Notation.Pga)]
    public void A_million_brackets_are_refused(string start, string bracket, Notation notation) =>
        Assert.That(
            () => Arbitrary.Read(start + string.Concat(Enumerable.Repeat(bracket, 1_000_000)), notation),
            Throws.TypeOf<InputException>().With.Message.Contains("nesting")
        );

    [Test]
    public void Eaten_backslashes_get_a_warning() =>
        Assert.That(
            Inseq("extract", "/a;+/b;c;+/d;!;#5").Error,
            Does.Contain("1:16: warning").And.Contain("single quotes")
        );
}
