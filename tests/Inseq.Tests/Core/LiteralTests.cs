using System.Numerics;
using System.Text.RegularExpressions;

namespace Inseq.Tests;

/// <summary>In these texts a splice holds its own value: a number, or else the name of an action.</summary>
internal sealed partial class LiteralTests
{
    private const string Halting = "S -> !; #; #, D -> #; #; #, ";

    [TestCase("code", "/b${1}.set:${T}; ${x}; -${y}${z}; /#${2}", "/b1.set:T; x; -yz; /#2")]
    [TestCase("code", @"#${3}; #${0}; \#1${0}${2}; /#${1}05", @"#3; #0; \#102; /#105")]
    [TestCase("code", "+/${c(d, true)}; /${x y}.get; /\"$\"", "+/\"c(d, true)\"; /\"x y.get\"; /\"$\"")]
    [TestCase("code", "/a${123456789012345678901234567890}", "/a123456789012345678901234567890")]
    [TestCase("code", "+in:${1}.i/c; out.${0}/${1}", "+in:1.i/c; out.0/1")]
    [TestCase("pglb", @"+${a}; \#${1}", @"+a; \#1")]
    [TestCase("pga", @"${a}; (${w}; #${2})^w", "a; (w; #2)^w")]
    [TestCase("pga", @"a; b; \\#${2}", "(a; b)^w")]
    [TestCase("thread", "P${1} = P${2} <| ${a} |> P1\nP2 = ${b}^${2}o S", "P = (b o b o S) <| a |> P")]
    [TestCase("thread", "${Q} = ${S} o ${o} o Q", "Q = \"S\" o \"o\" o Q")]
    [TestCase("thread", "S${1} = a o ${S}1", "P = a o P")]
    [TestCase("map", "/${a} -> +/${a}, _ -> _", "/\"a\" -> +/\"a\", _ -> _")]
    [TestCase("map", "/a -> /a; /${a}; /a${1}, _ -> _", "/a -> /a; /\"a\"; /a1, _ -> _")]
    [TestCase("map", "${_} -> _${1}, _ -> _", "/_ -> /_1, _ -> _")]
    [TestCase("map", "/#k -> /#${3}k; #${2}, #${2} -> !, _ -> _", "/#k -> /#(3*k); /#2, /#2 -> !, _ -> _")]
    [TestCase("antimap", "/#k -> /#(${3}*k + ${-1} - ${-1}0), _ -> _", "/#k -> /#(3*k + 9), _ -> _")]
    [TestCase("layout", Halting + "a -> +/${a}; /#(${-3}t); #${-2}", Halting + "a -> +/\"a\"; /#(-3*t); /#(-2)")]
    [TestCase("service", "var ${x} in ${-1}..${2} - 1, m -> x - ${-1} > 0", "var x in -1..1, m -> x - -1 > 0")]
    [TestCase(
        "service",
        "var b${1} = true, get${1} -> ${b}1; b${1} := false",
        "var b1 = true, get1 -> b1; b1 := false"
    )]
    [TestCase("service", "m:${v}:v for v in 0..0 -> true, ${var} -> wait", "m:v:0 -> true, var -> wait")]
    public void A_splice_builds_one_name_or_number(string notation, string spliced, string written) =>
        Assert.That(Read(notation, spliced).ToString(), Is.EqualTo(Read(notation, written).ToString()));

    [TestCase("a${1}", "a1")]
    [TestCase("b${12}.set:${T}", "b12.set:T")]
    [TestCase("b${x y}", "bx y")]
    [TestCase("b${-1}", "b-1")]
    [TestCase("b1.get", "b1.get")]
    public void An_action_fills_its_literal(string text, string name) =>
        Assert.That(Read("action", text), Is.EqualTo(name));

    [Test]
    public void A_service_takes_splices_in_states_and_methods()
    {
        var service = (Service)Read("service", "${0} ${get} -> true ${S}, S set:${1} -> false 0");
        var thread = RegularThread.Parse("(D <| c.set:1 |> S) <| c.get |> D");
        Assert.That(thread.Use("c", service), Is.EqualTo(RegularThread.S));
    }

    [TestCase("code", "/a;\n /#${0}", "at least 1")]
    [TestCase("code", "/#${-1}", "cannot be negative")]
    [TestCase("code", "#${-1}", "cannot be negative")]
    [TestCase("code", "/#${99999999999999999999}", "past the limit")]
    [TestCase("code", "/#${k}", "found the spliced action \"k\"")]
    [TestCase("code", "/${1}", "expected an action, found the spliced number 1")]
    [TestCase("code", "/b${-1}", "-1 cannot be part of a name")]
    [TestCase("code", "/b${\t}", "control characters")]
    [TestCase("pga", "a^${w}", "expected w or ω")]
    [TestCase("thread", "a o ${S}", "not the thread S")]
    [TestCase("thread", "${D} = a o S", "not the thread D")]
    [TestCase("thread", "P = a ${o} S", "found the spliced action \"o\"")]
    [TestCase("thread", "P = a o ${Q}1", "Q1 has no equation")]
    [TestCase("map", "/#k -> /#${k}, _ -> _", "found the spliced action \"k\"")]
    [TestCase("map", "/#k -> /#(2*k ${-1}), _ -> _", "expected ')'")]
    [TestCase("map", "/#k -> /#(3${-1}), _ -> _", "minus sign")]
    [TestCase("map", "_ -> ${_}", "expected '_'")]
    [TestCase("layout", "${S} -> !, D -> #, a -> /a", "one clause each")]
    [TestCase("layout", "S -> !, D -> #, a -> /#${t}", "found the spliced action \"t\"")]
    [TestCase("service", "s get -> ${true} s", "expected the reply")]
    [TestCase("service", "get -> ${true}", "no variable true")]
    [TestCase("service", "get -> ${wait}", "no variable wait")]
    [TestCase("service", "get -> ${1 + 1} == 2", "no variable 1 + 1")]
    [TestCase("service", "var ${a b} = true", "one word")]
    [TestCase("service", "get -> true ${and} true", "found the spliced action \"and\"")]
    public void A_misplaced_splice_is_an_error_at_the_splice(string notation, string text, string cause)
    {
        var source = Embedded(text);
        var error = Assert.Throws<InputException>(() => Read(notation, source));
        Assert.That(error.Cause, Does.Contain(cause));
        Assert.That(error.Location, Is.EqualTo(source.Locate(source.Text.IndexOf('$', StringComparison.Ordinal))));
    }

    [Test]
    public void A_product_past_the_limit_is_an_error_in_the_literal()
    {
        var error = Assert.Throws<InputException>(() => Read("map", "! -> /#(${100000}*${100000}), _ -> _"));
        Assert.That(error.Location.Line, Is.EqualTo(2));
    }

    [TestCase("code", "/a; /b; #2", 1)]
    [TestCase("code", "/a; /b; #${2}", 0)]
    [TestCase("service", "s get -> true t", 1)]
    [TestCase("service", "s get -> true t${1}", 0)]
    public void Warnings_do_not_pile_up(string notation, string text, int warnings)
    {
        var source = Embedded(text);
        Read(notation, source);
        Read(notation, source);
        Assert.That(source.Warnings, Has.Count.EqualTo(warnings));
    }

    private static Source Embedded(string text) => new($"let x =\n  <{text}> and more");

    private static object Read(string notation, string text) => Read(notation, Embedded(text));

    private static object Read(string notation, Source source)
    {
        int start = source.Text.IndexOf('<', StringComparison.Ordinal) + 1;
        int end = source.Text.LastIndexOf('>');
        var literal = new Literal(source, start, end, [.. SplicePattern().Matches(source.Text).Select(ToSplice)]);
        return notation switch
        {
            "code" => literal.ReadCode(),
            "pglb" => literal.ReadPglb(),
            "pga" => literal.ReadPga(),
            "thread" => literal.ReadThread(),
            "map" => literal.ReadMap(),
            "antimap" => literal.ReadAntimap(),
            "layout" => literal.ReadLayout(),
            "service" => literal.ReadService(),
            _ => literal.ReadAction(),
        };
    }

    private static Splice ToSplice(Match match)
    {
        string content = match.Groups[1].Value;
        SplicedValue value = new SplicedValue.Action(content);
        if (BigInteger.TryParse(content, out BigInteger number))
            value = new SplicedValue.Number(number);
        return new Splice(match.Index, match.Index + match.Length, value);
    }

    [GeneratedRegex(@"\$\{([^}]*)\}")]
    private static partial Regex SplicePattern();
}
