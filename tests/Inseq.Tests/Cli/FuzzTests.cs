using Inseq.Claims;
using Inseq.Kernel;

namespace Inseq.Tests;

/// <summary>Mutates good input, which must then be read or refused cleanly.</summary>
internal sealed class FuzzTests : Workspace
{
    private static readonly string[] Claims =
    [
        "let f(x, y) = if x < y then x ^ 2 else -y / 2  "
            + "claim \"c\" expect refuted: forall n in 1..3, m in [1, 2]: f(n, y = m) != 4 implies not false",
        "let m = map { /a -> +/a; /#2; /#1, /#k -> /#(3*k - 1), \\#2 -> !, _ -> _ }  "
            + "is_tec(compose(m, rev)) or length(m(code { /a; \\#2 })) > 1",
        "use(thread { P = P <| c.x |> S }, c, service { s x -> true t, t x -> false s }) "
            + "|= (AG EF terminated and A[true U does(a)] or after(true, EX deadlock))",
        "(fold P = S, i in 1..2: power(b${i}.get, i, P)) "
            + "<= (concat j in 1..2: code { /a${j}; /#${j} }) ++ pglb { +a; \\#1 }",
        "sample 3 X in programs(actions = 1, length = 3), j in 1..length(X): "
            + "(count P in residuals(at(X, j)): P == pga { (a)^w }) >= min(1, j)",
        "layout { S -> !, D -> #, a -> /#(t + 2*f) }(pi(2, use(S, s, stack(1)))) == antimap { _ -> _ }(jump(-1))",
        "let h(k) = service { var n in 0..${k}, up:d for d in 1..2 when n + d <= ${k} -> n > 0; n := n + d, "
            + "up:1 -> wait }  use(thread { P = a o P <| c.up:1 |> P }, c, h(3)) == a o a o D",
    ];

    [TestCase(
        Notation.Code,
        "/a; +/\"b c\"; \\c; -d; #2; !; \\#5 // note",
        @"$\instr a;\pinstr b1.set{:}T;\bjum2;\ter$"
    )]
    [TestCase(Notation.Thread, "P = Q <| a |> (b^3 o S)\nQ = \"c\" ∘ (D ⊴ d ⊵ P); R = Q")]
    [TestCase(Notation.Pga, "a; (+b; (!; #3)*; c)^w", @"a; -b; #0; \\#2")]
    [TestCase(Notation.Pglb, @"+a; \#1; #2; !")]
    [TestCase(Notation.Pglc, @"+a; \#1; #2; x = new; #0")]
    [TestCase(Notation.Pgld, "+a; ##1; ##0; x = new")]
    [TestCase(Notation.Pglec, "L0; + a {; b; }{; ##L0; }; - c {*; incr x y; *}; {*; !; *}")]
    [TestCase(
        Notation.Aut,
        "des (0, 4, 4)\n(0, \"a(true)\", 1)\n(0, \"a(false)\", 2)\n(1, b, 0)\n(2, \"Terminate\", 3)\n"
    )]
    [TestCase(
        Notation.Dot,
        "digraph g { /* c */ s0 [shape=\"doublecircle\" label=<x>]; s0 -> s1 [label=\"0\"]; s0 -> s0 [label=1]\n"
            + " s1 -> s1 [label=0]; s1 -> s0 [label=1]; __start0 -> s0; }"
    )]
    public void A_reader_reads_or_refuses(Notation notation, params string[] originals)
    {
        void Read(string text)
        {
            // One text in four has its notation detected.
            RegularThread thread = Arbitrary.Read(text, text.Length % 4 == 0 ? null : notation);
            if (thread.StateCount < 1000)
                Assert.That(RegularThread.Parse(thread.ToString()), Is.EqualTo(thread));
        }

        Mutator.Fuzz(originals, Read);
    }

    [Test]
    public void The_claim_language_runs_or_refuses()
    {
        static void Check(string text)
        {
            var options = new CheckOptions { ClaimTimeout = TimeSpan.FromMilliseconds(50) };
            ClaimResult[] results = Suite.Parse(new Source(text)).Check(options).ToArray();
            Assert.That(results, Has.All.Property("Name").Not.Null);
        }

        Mutator.Fuzz(Claims, Check);
    }

    [Test]
    public void The_kernel_accepts_or_rejects()
    {
        string[] certificates =
        [
            CertificateOf("shortest", HardFamily.Of(2, 5).ToString()),
            CertificateOf("shortest", Arbitrary.Example),
            CertificateOf("equal", @"/a;\#1", "P = a o a o P"),
            CertificateOf("jumps", "2"),
        ];
        Mutator.Fuzz(certificates, text => Assert.That(Verifier.Verify(text).Reason, Is.Not.Empty));
    }

    private string CertificateOf(params string[] command)
    {
        Assert.That(Inseq([.. command, "--certificate", In("c.json")]).Exit, Is.LessThan(2));
        return File.ReadAllText(In("c.json"));
    }
}
