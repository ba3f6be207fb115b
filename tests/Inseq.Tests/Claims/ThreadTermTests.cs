using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>The paper's operators, and splices of code and threads.</summary>
internal sealed class ThreadTermTests
{
    [TestCase("a o S <| b |> c o D == thread { P = Q <| b |> R; Q = a o S; R = c o D }")]
    [TestCase("a o (S <| b |> D) == thread { P = a o Q; Q = S <| b |> D }")]
    [TestCase("a ∘ S ⊴ b ⊵ D == a o S <| b |> D")]
    [TestCase("let n = 2  a^n o b^(n - 2) o c^1 o S == thread { a o a o c o S }")]
    [TestCase("a o code { /b } ++ code { ! } == a o b o S")]
    [TestCase("let i = 3  b${i}.get o S <| aux:1.set:T |> D == post(power(b3.get, 1, S), \"aux:1.set:T\", D)")]
    [TestCase("let x = \"go\"  x o S <| x |> D == go o S <| go |> D")]
    [TestCase("g o S == power(\"g\", 1, S) and g o rev == compose(g, rev)")]
    [TestCase("let twice(f, x) = f o f o x  twice(a, S) == a^2 o S and twice(rev, identity) == identity")]
    [TestCase("(fold P = a o S, i in 1..2: P <| b |> D) == (a o S <| b |> D) <| b |> D")]
    [TestCase("a o [S][1] == a o S and [g][1] o [h][1] == g o h")]
    [TestCase("power(h, 2) == h o h and power(h, 0) == identity")]
    [TestCase("let X = code { /#2; /a }  code { ${X}; \\#${length(X)}; ${X} } == code { /#2; /a; \\#2; /#2; /a }")]
    [TestCase("let R = thread { P = a o P }  thread { P = ${R} <| b |> P } == thread { P = Q <| b |> P; Q = a o Q }")]
    [TestCase("let X = code { /a; ! }  thread { b o ${X} } == b o a o S and thread { P = ${X} } == X")]
    public void It_means_what_the_paper_does(string claim) =>
        Assert.That(OneClaim.Check(claim).Verdict, Is.EqualTo(Verdict.Proved));

    [TestCase("rev o code { ! } == S", 1)]
    [TestCase("h o code { ! } == S", 1)]
    [TestCase("S o D == S", 1)]
    [TestCase("h o g o S == S", 0)]
    public void A_built_in_that_is_read_as_an_action_gets_a_warning(string claim, int warnings) =>
        Assert.That(OneClaim.WarningsOn(claim), Has.Length.EqualTo(warnings));

    [TestCase("S <| a |> S <| b |> D == S", "two tests in a row")]
    [TestCase("S <| a > S == S", "'|>'")]
    [TestCase("a o 3 == S", "expected a thread, found a number")]
    [TestCase("a^(0 - 1) o S == S", "n must be from 0")]
    [TestCase("let X = code { ! }  code { /${X} } == X", "spliced code")]
    [TestCase("let X = code { ! }  code { /a${X} } == X", "cannot be part of a name")]
    [TestCase("code { ${S} } == S", "a number, an action or code, and this is a thread")]
    [TestCase("thread { ${S} = a o S } == S", "expected")]
    [TestCase("power(h, 20) == h", "past the limit")]
    public void An_error_names_its_cause(string claim, string cause) =>
        Assert.That(() => OneClaim.Check(claim), Throws.InstanceOf<InputException>().With.Message.Contains(cause));
}
