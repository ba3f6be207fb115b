using System.Reflection;
using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>The reach of the prover, as docs/prover.md has it. The folder proofs has many more laws.</summary>
internal sealed class AllSizesTests
{
    private static readonly CheckOptions WithGlance = new();

    [TestCase("forall Y in every_code: ltr(code { +/a; /#1 } ++ Y) == ltr(code { /a; /#1 } ++ Y)")]
    [TestCase("forall X in every_program: ltr(code { /a; ${X} }) == a o X")]
    [TestCase("forall X in every_code: is_program(X) implies ltr(code { /a; ${X} }) == a o X")]
    [TestCase("forall X in every_program, Y in every_code: ltr(X ++ Y) == ltr(X)")]
    [TestCase("forall X in every_code, Y in every_program: ltr(jump(length(X) + 1) ++ X ++ Y) == ltr(Y)")]
    [TestCase("forall X in every_code, Y in every_code: rev(X ++ Y) == rev(Y) ++ rev(X)")]
    [TestCase("forall X in every_code: ltr(X) == rtl(rev(h(X)))")]
    [TestCase("forall X in every_code: forall k in 1..length(X): at(X, k) == at(rev(X), length(X) + 1 - k)")]
    [TestCase("forall k in 1..3, X in every_code: at(X, k) == at(code { #; ${X} }, k + 1)")]
    [TestCase("forall X in every_code: ltr(X) == ltr(X ++ repeat(code { /#1 }, 40))")]
    [TestCase("forall n in integers where n > 0: ltr(repeat(code { /a }, n) ++ code { ! }) == a^n o S")]
    [TestCase("forall n in integers: if n > 0 then max(n, 0) == n else min(n, 0) == n")]
    [TestCase(
        "forall Y in every_code, j in 1..length(Y), k in integers where k > 0:"
            + " instruction(Y, j) == code { \\#${k} } implies at(Y, j) == at(Y, j - k)"
    )]
    [TestCase("forall X in every_code: forall k in 1..10^12: length(X) + k > 1")]
    [TestCase("forall n in integers where n >= 0: code { /a; #${n} } == code { /a } ++ jump(n)")]
    public void A_true_law_is_proved(string law) =>
        Assert.That(OneClaim.Check(law, WithGlance).Verdict, Is.EqualTo(Verdict.Proved));

    [TestCase("forall X in every_code: ltr(code { /a; ${X} }) == a o X")]
    [TestCase("forall X in every_code, Y in every_code: ltr(X ++ Y) == ltr(X)")]
    [TestCase("forall X in every_code: ltr(X) == ltr(rev(X))")]
    [TestCase("forall X in every_code: ltr(flip(a, X)) == ltr(X)")]
    [TestCase("forall P in every_thread: P <| a |> S == S <| a |> P")]
    [TestCase("forall T in every_pga: ltr(T ++ T) == ltr(T)")]
    [TestCase("forall T in every_pga: T ++ T == T")]
    [TestCase("forall f in every_bijection: f o flip(a) == flip(a) o f")]
    [TestCase("forall x in every_action, y in every_action, z in every_action: x == y or y == z or x == z")]
    [TestCase("forall k in integers where k >= 0: preserves(power(flip(a), k))")]
    [TestCase("forall k in integers where k >= 0: preserves(power(rev, k)) and k < 1")]
    [TestCase("forall n in integers where n <= 1000: max_jump(code { #${1000 - n} }) > 0")]
    public void A_near_miss_is_refuted(string law)
    {
        Assert.That(OneClaim.Check(law).Verdict, Is.EqualTo(Verdict.Refuted));
        Assert.That(OneClaim.CaseOf(law, WithGlance), Is.EqualTo(OneClaim.CaseOf(law)));
    }

    [TestCase("forall X in every_program: ltr(X) == rtl(embed(p2pga(X)))")]
    [TestCase("forall X in every_code: is_program(rev(X)) == is_program(X) and length(X) > 1")]
    [TestCase("forall X in every_code, n in integers: max_jump(h(X)) + n == 3 * max_jump(X)")]
    [TestCase("let k = 1 forall X in every_code: length(X) != k")]
    [TestCase("let law(f) = forall X in every_code: ltr(f(X)) == ltr(X) claim \"flip\": law(flip(a))")]
    [TestCase("forall x in integers, y in integers: (x * x != 2 * y * y or x == 0) and x != 1")]
    public void A_law_that_its_first_cases_refute_does_not_wait_for_Z3(string law)
    {
        ClaimResult result = OneClaim.Check(law, WithGlance with { TimeAtGlance = TimeSpan.FromHours(1) });
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Refuted));
        Assert.That(result.Obligations, Is.Empty);
    }

    [TestCase("let k = {0} forall X in every_code: length(X) + k > 0")]
    [TestCase("let law(k) = forall X in every_code: length(X) + k > 0 claim \"k\": law({0})")]
    [TestCase("let law(k) = forall X in every_code: k > 0 and length(X) > 0 claim \"k\": law({0})")]
    [TestCase(
        "let inner(Y) = forall X in every_code: length(X ++ Y) > 1"
            + " let outer(k) = inner(if true then code { ! } else code { /#${k} }) and k > 0"
            + " claim \"k\": outer({0})"
    )]
    public void The_first_cases_hide_no_quantifier_of_a_definition_or_an_argument(string law)
    {
        ClaimResult Check(string range) =>
            OneClaim.Check(law.Replace("{0}", $"if (forall n in {range}: n > 0) then 1 else 0"), WithGlance);

        Assert.That(Check("1..3").Scope, Does.StartWith("n in 1..3: 3 cases; all sizes"));
        Assert.That(() => Check("1..0"), Throws.TypeOf<InputException>().With.Message.Contains("no case at all"));
    }

    /// <summary>A glance may not ask Z3, so it would leave the argument unknown for its second use.</summary>
    [Test]
    public void The_first_cases_do_not_spoil_an_argument_that_needs_Z3()
    {
        const string Law = """
            let law(p) = (forall X in every_code: p and length(X) > 0) and p
            claim "p": law((if (forall n in 1..3: preserves(h)) then 1 else 0) == 1)
            """;
        Assert.That(OneClaim.Check(Law, WithGlance).Verdict, Is.EqualTo(Verdict.Bounded));
    }

    [TestCase("preserves(map { /#5 -> /#6, _ -> _ })", "X = /#5;#;#;#;#;!")]
    [TestCase("forall X in every_code: max_jump(X) < 30 or not is_forward(X)", "#30")]
    [TestCase("forall X in every_program: ltr(X) == ltr(map { /#40 -> /#41, _ -> _ }(X))", "X = /#40;#;#;")]
    [TestCase("forall n in integers: n * n < 10^12", "n = 1000000")]
    [TestCase("forall n in integers where n >= 1: psi(2, n) <= 2 * n + 100000", "n = 300002")]
    public void A_counterexample_beyond_the_first_cases_comes_from_the_model(string law, string shown) =>
        Assert.That(OneClaim.CaseOf(law), Does.Contain(shown));

    [TestCase("forall X in every_code, j in integers: length(instruction(X, j)) == 1")]
    [TestCase("forall n in integers: psi(2, n) > 0")]
    [TestCase("forall k in integers: length(code { /#${k} }) == 1")]
    [TestCase("forall X in every_code: length(p2pga(X)) == 3 * length(X)")]
    [TestCase("forall n in integers: n > 0 or (forall m in n..n - 1: false)")]
    public void What_is_undefined_somewhere_is_not_proved(string law)
    {
        Verdict? Outcome()
        {
            try
            {
                return OneClaim.Check(law).Verdict;
            }
            catch (InputException)
            {
                return null;
            }
        }

        Assert.That(Outcome(), Is.Null.Or.EqualTo(Verdict.Unknown));
    }

    [TestCase("X in every_code where length(X) > 6: length(instruction(X, 8)) == 1", "1:67 is a position of the code")]
    [TestCase("X in every_code where length(X) > 6: length(p2pga(X)) > 0", "1:58 is a C-program")]
    [TestCase("n in integers where n <= 10^6: length(code { /#${10^6 - n} }) == 1", "is at least 1")]
    [TestCase("n in integers where n <= 10^6 + 1: length(code { #${10^6 - n} }) == 1", "is at least 0")]
    public void A_part_that_is_undefined_beyond_the_first_cases_is_named(string law, string reason) =>
        Assert.That(OneClaim.Check($"forall {law}").Reason, Does.Contain(reason));

    [TestCase("forall P in every_thread: pi(1, pi(2, P)) == pi(1, P)", "because of pi at <input>:1:27")]
    [TestCase("forall x in every_action: length(code { /${x}.get }) == 1", "because of the expression at <input>:1:34")]
    [TestCase("forall P in [S], x in every_action: x o P == x o P", "P needs a forall of its own")]
    [TestCase("forall n in integers: forall k in 1..0: k + n > n", "the quantifier at <input>:1:23 has no case")]
    public void What_is_out_of_reach_is_named(string law, string reason) =>
        Assert.That(OneClaim.Check(law).Reason, Does.Contain(reason));

    [Test]
    [Category("Long")]
    public void A_law_about_surroundings_is_proved_only_if_short_code_bears_it_out()
    {
        string[] cells = ["#", "/#1", "/#2", @"\#1", "/b"];
        IEnumerable<string> laws =
            from before in cells
            from after in cells
            select $"ltr(X) == ltr(code {{ {before}; ${{X}}; {after} }})";
        int proved = 0;
        foreach (string law in laws)
        {
            foreach (string domain in new[] { "code", "program" })
            {
                bool isProved = OneClaim.Check($"forall X in every_{domain}: {law}").Verdict == Verdict.Proved;
                bool holdsForShortCode =
                    OneClaim.Check($"forall X in {domain}s(1, 3): {law}").Verdict == Verdict.Bounded;
                Assert.That(isProved, Is.EqualTo(holdsForShortCode), $"{law}, for every {domain}");
                proved += isProved ? 1 : 0;
            }
        }
        Assert.That(proved, Is.EqualTo(cells.Length));
    }

    [Test]
    public void Each_provable_signature_is_that_of_a_built_in() =>
        Assert.That(
            typeof(Provable).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => field.GetValue(null)),
            Is.Not.Empty.And.SubsetOf(Builtins.All.Select(builtin => builtin.Signature))
        );
}
