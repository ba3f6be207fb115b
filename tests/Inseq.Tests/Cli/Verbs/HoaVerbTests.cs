using System.Text;
using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class HoaVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_has_the_automaton()
    {
        const string Fields = """
            "hoa":"HOA: v1\nStates: 1\nStart: 0\nAP: 0\nacc-name: all\nAcceptance: 0 t\n
            properties: trans-labels explicit-labels trans-acc\n--BODY--\nState: 0\n[t] 0\n--END--\n"
            """;
        AssertJson(["hoa", "true"], exit: 0, Fields);
    }

    [Test]
    public void Standard_input_may_come_from_Windows()
    {
        byte[] input = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("a U // until\r\nb\r\n")];
        Assert.That(Piped(input, "hoa", "-"), Is.EqualTo(Inseq("hoa", "a U b")).And.Property("Exit").Zero);
    }

    [TestCase("GFXp0", "G (F (X p0))")]
    [TestCase("[]<>a && b || !c", "((G F a) and b) or (not c)")]
    [TestCase("ltl(not a U b W c and d)", "((!a) U (b W c)) & d")]
    [TestCase("a implies b implies c iff d", "(a -> (b -> c)) <-> d")]
    [TestCase("a->b<->c", "a -> (b <-> c)")]
    [TestCase("a xor b & c | d", "(a xor (b & c)) | d")]
    [TestCase("a V b", "a R b")]
    [TestCase("1 U a | 0 | False", "F a")]
    [TestCase("F1 U \"Fa\"", "\"F1\" U (\"Fa\")")]
    [TestCase("G (c.n+1)*2<=-3", "G \"(c.n + 1) * 2 <= -3\"")]
    [TestCase("G -Full.size < doing( a )", "G \"-Full.size < doing(a)\"")]
    [TestCase("does(\"a\") U replies(r.set:T,false)", "\"does(a)\" U \"replies(r.set:T, false)\"")]
    public void Two_spellings_give_one_automaton(string text, string plainer) =>
        Assert.That(Hoa.Of(new Source(text)), Is.EqualTo(Hoa.Of(new Source(plainer))));

    [Test]
    public void Names_are_escaped() =>
        Assert.That(
            Inseq("hoa", """does("a b") U "c\\d" """).Out,
            Does.Contain("""AP: 2 "does(\"a b\")" "c\\d" """.TrimEnd())
        );

    [Test]
    public void A_condition_that_shares_its_parts_stays_short()
    {
        string parity = string.Join(" xor ", Enumerable.Range(0, 100).Select(i => $"p{i}"));
        Assert.That(Inseq("hoa", $"G ({parity})").Out, Does.Contain("Alias: @c0 ").And.Length.LessThan(10_000));
    }

    [TestCase("", "expected a formula, but the text ends")]
    [TestCase("G (a U", "<argument>:1:7")]
    [TestCase("a b", "expected an operator such as &, | or U, found 'b'")]
    [TestCase("a U and", "expected a formula, found 'and'")]
    [TestCase("replies(a, yes)", "expected true or false")]
    [TestCase("G doing(a)", "compare it")]
    [TestCase("AG(a)", "'AG' takes no arguments")]
    [TestCase("c.n <= & a", "expected a number")]
    public void A_malformed_formula_is_refused(string text, string cause) => AssertRefused(["hoa", text], cause);

    [Test]
    public void Deep_nesting_is_refused([Values("(", "X", "-", "a U ", "a iff ")] string opening) =>
        AssertRefused(["hoa", "--", string.Concat(Enumerable.Repeat(opening, 10_000))], "the depth of nesting");

    [Test]
    public void The_name_of_a_file_gets_a_warning() =>
        Assert.That(Inseq("hoa", Write("safety.ltl", "G a")).Error, Does.Contain("to read the file"));

    [Test]
    public void Too_large_an_automaton_is_unknown()
    {
        Outcome outcome = Inseq("hoa", string.Join(" & ", Enumerable.Range(0, 65).Select(i => $"GFp{i}")), "--json");
        Assert.That(outcome.Out, Does.Contain("\"hoa\":null").And.Contain("more than 64 conditions"));
        Assert.That(outcome.Exit, Is.EqualTo(3));
    }

    [Test]
    public void A_mutated_formula_is_read_or_refused() =>
        Mutator.Fuzz(
            ["GFa -> (\"b c\" U !Xp0) xor 1", "ltl(not replies(a, true) W (c.n + doing(b) <= 2 iff holds(r)))"],
            text => Assert.That(Hoa.Of(new Source(text)), Does.EndWith("--END--\n"))
        );
}
