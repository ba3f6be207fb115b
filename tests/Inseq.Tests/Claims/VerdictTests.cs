using Inseq.Claims;
using static Inseq.Claims.Verdict;

namespace Inseq.Tests;

internal sealed class ClaimTests : Workspace
{
    private const string Open = "(pi(1, use(thread { P = s.push:1 o P }, s, stack), budget = 10) == D)",
        Sampled = "(sample 5 n in 1..9: n > 0)",
        Enumerated = "(forall n in 1..9: n > 0)";

    public static ClaimResult Check(string claim, CheckOptions options = null) =>
        Suite.Parse(new Source(claim)).Check(options).Single();

    [TestCase("1 + 2 * 3 == 7 and 2 ^ 3 ^ 2 == 512 and 10 - 3 - 2 == 5 and -2 ^ 2 == -4", Proved)]
    [TestCase(
        "7 / 2 == 3 and (0 - 7) / 2 == -4 and 7 / -2 == -4 and mod(-1, 3) == 2 and 0 ^ 0 == 1 and (-1) ^ 99999999999 == -1",
        Proved
    )]
    [TestCase("9223372036854775807 + 1 > 0", Proved)]
    [TestCase("false implies false implies false", Proved)]
    [TestCase("not 1 == 2 and (true or false and false) and (1 < 2) == true", Proved)]
    [TestCase("1 ≤ 2 and D ⊑ S and D < S and not S < S and S >= D and not S <= D", Proved)]
    [TestCase("code { /a } != code { /a; # } and code { /a } == thread { P = a o D }", Proved)]
    [TestCase("let f(x, y) = x - y  f(y = 1, x = 3) == 2", Proved)]
    [TestCase("let h = rev  let count = 1  is_anti(h) and count == 1", Proved)]
    [TestCase("let twice(x, P) = power(x, 2, P)  twice(go, S) == code { /go; /go; ! }", Proved)]
    [TestCase("compose(inverse(rev), rev)(code { /a }) == code { /a }", Proved)]
    [TestCase(Enumerated, Bounded)]
    [TestCase(Sampled, Tested)]
    [TestCase(Open, Unknown)]
    [TestCase("exists n in 1..9: n == 3", Proved)]
    [TestCase("exists n in 1..9: n == 30", Refuted)]
    [TestCase("not (exists n in 1..9: n == 30)", Bounded)]
    [TestCase("not (forall n in 1..9: n < 3)", Proved)]
    [TestCase("exists m in 1..2: " + Enumerated, Bounded)]
    [TestCase("exists m in 1..2: " + Sampled, Tested)]
    [TestCase("forall m in 1..2: " + Sampled, Tested)]
    [TestCase("not (sample 50 n in 1..9: n < 3)", Proved)]
    [TestCase("not " + Sampled, Unknown)]
    [TestCase(Sampled + " implies false", Unknown)]
    [TestCase("forall m in 1..2: not " + Sampled, Unknown)]
    [TestCase("forall m in 1..2: m == 1 and not " + Sampled, Refuted)]
    [TestCase(Sampled + " == false", Unknown)]
    [TestCase("if " + Sampled + " then true else true", Unknown)]
    [TestCase(Enumerated + " and " + Sampled, Tested)]
    [TestCase(Sampled + " or " + Enumerated, Bounded)]
    [TestCase(Enumerated + " or true", Proved)]
    [TestCase(Enumerated + " or 1 / 0 == 1", Bounded)]
    [TestCase(Open + " or true", Proved)]
    [TestCase(Open + " or false", Unknown)]
    [TestCase(Open + " and true", Unknown)]
    [TestCase(Open + " and false", Refuted)]
    [TestCase("not " + Open, Unknown)]
    [TestCase("forall n in 1..2: n == 1 and " + Open, Refuted)]
    [TestCase("exists n in 1..2: n == 2 or " + Open, Proved)]
    [TestCase("sample 5 n in 1..2: " + Open, Unknown)]
    [TestCase("forall n in 1..3: forall m in 2..n: m > 1", Bounded)]
    [TestCase("exists n in 1..3: forall m in 2..n: false", Bounded)]
    [TestCase("(count n in 1..10: n > 7) == 3", Bounded)]
    [TestCase("psi(2, 100) <= 251", Proved)]
    [TestCase("psi(2, 100) <= 220", Refuted)]
    [TestCase("psi(2, 1000000000) == 2333333333", Proved)]
    [TestCase("psi_br(2, 100) <= 233 and psi_br(2, 100) > 50 and 2 * psi_br(2, 100) - 1 != 7", Proved)]
    [TestCase("psi_br(2, 100) <= 200", Unknown)]
    [TestCase("psi_br(2, 100) == psi_br(2, 100)", Unknown)]
    [TestCase("0 - psi_br(2, 100) >= -200", Unknown)]
    [TestCase("psi_br(2, 100) < 20", Refuted)]
    [TestCase("pi(psi_br(2, 100), S) == S", Unknown)]
    [TestCase("shortest(thread { P = D <| a |> S }, max_jump = 0, instructions = minus) < infinity", Unknown)]
    [TestCase("forall n in integers: n + 1 > n", Proved)]
    [TestCase("forall n in integers: (7 * n + 1) / 3 < 100", Refuted)]
    [TestCase("forall n in integers: n < 100000", Unknown)]
    [TestCase("forall n in integers: n ^ 2 >= 0 and n ^ 0 == 1 and mod(n, 2) < 2", Proved)]
    [TestCase("forall n in integers: n <= 20000", Refuted)]
    [TestCase("forall n in integers: n < infinity", Unknown)]
    [TestCase("forall X in codes(1, 1), Y in every_program: ltr(X) == ltr(X ++ code { ! })", Refuted)]
    [TestCase("is_bijective(map { /#1 -> !, ! -> /#1, _ -> _ })", Proved)]
    [TestCase("use(code { /m.x; /m.x; ! }, m, service { s x -> false t }) == D", Proved)]
    [TestCase("exists n in integers: n * n == 49", Proved)]
    [TestCase("exists n in integers: n * n == 50", Unknown)]
    [TestCase("forall X in every_code: ltr(X) == rtl(rev(X))", Unknown)]
    [TestCase("let at(X, j) = S  forall X in every_code: at(X, 1) == ltr(X)", Refuted)]
    [TestCase("preserves(map { ! -> !; #, _ -> _ })", Refuted)]
    [TestCase("preserves(map { /#700 -> /#701, _ -> _ })", Unknown)]
    [TestCase(
        "code { +/a; \\#1; ! } |= (EG does(a) and not AF terminated and E[does(a) U terminated] and after(false, terminated))",
        Proved
    )]
    public void A_claim_gets_the_verdict_that_its_evidence_bears(string claim, Verdict verdict) =>
        Assert.That(Check(claim).Verdict, Is.EqualTo(verdict));

    [TestCase("forall n in 1..5: psi(2, n) <= 2 * n", "n = 3")]
    [TestCase("forall m in 1..9: forall n in 1..9: m * n != 12", "m = 2, n = 6")]
    [TestCase("forall x in 1..2: forall x in 5..6: x < 6", "x = 1, x' = 6")]
    [TestCase("forall X in codes(2, 3): is_program(X)", "X = /a")]
    [TestCase("forall P in threads(1, 3): is_finite(P)", "P = P0 = a o P0")]
    [TestCase("sample 100 n in 1..1000000: n < 777", "n = 777")]
    [TestCase("sample 100 X in codes(3, 50): length(X) < 3", "X = !;!;!")]
    [TestCase("sample 100 X in programs(2, 50), j in 1..length(X): j < 2", "X = !;!, j = 2")]
    [TestCase("sample 100 P in threads(1, 30): is_finite(P)", "P = P0 = a o P0")]
    public void A_counterexample_is_a_smallest_one(string claim, string values) =>
        Assert.That(
            string.Join(", ", Check(claim).Case.Select(entry => $"{entry.Key} = {entry.Value}")),
            Is.EqualTo(values)
        );

    [Test]
    public void Samples_follow_the_seed()
    {
        string Scope(int seed) =>
            Check("sample 1000 n in 1..100: n != 50", new CheckOptions { Seed = seed }).Scope.Split(',')[0];
        string first = Scope(1);
        Assert.That((Scope(1) == first, Scope(2) == first), Is.EqualTo((true, false)));
    }

    [TestCase("forall X in codes(actions = 2, length = 3): true", "X in codes(actions = 2, length = 3): 8,420 cases")]
    [TestCase("forall m in 1..3: forall n in 1..m: true", "m in 1..3: 3 cases; n in 1..m: 6 cases")]
    [TestCase("preserves(h)", "all sizes, by 10 obligations")]
    public void The_scope_says_what_was_covered(string claim, string scope) =>
        Assert.That(Check(claim).Scope, Is.EqualTo(scope));

    [Test]
    public void A_temporal_failure_is_a_lasso_with_positions() =>
        Assert.That(
            Check(@"code { /b; +/a; \#1; ! } |= AF terminated").Exhibits.Single().Lines,
            Is.EqualTo(new[] { "1. position 1  b  true", "2. position 2  a  true", "and so on forever, from step 2" })
        );

    [TestCase("forall n in 1..100000000000: n > 0")]
    [TestCase("not (exists n in 1..100000000000: n < 0)")]
    [TestCase("sample 1000000000 n in 1..9: n > 0")]
    [TestCase("psi(2, 15, method = search) == 35")]
    [TestCase("not an_exists(3, 3, length = 200, method = z3)")]
    public void Out_of_time_is_unknown(string claim) =>
        Assert.That(
            Check(claim, new CheckOptions { ClaimTimeout = TimeSpan.FromMilliseconds(100) }),
            Has.Property("Verdict").EqualTo(Unknown).And.Property("Reason").Contains("time limit")
        );

    [Test]
    public void One_claims_time_out_does_not_reach_the_next() =>
        Assert.That(
            Suite
                .Parse(
                    new Source(
                        "let all = threads(3, 9)  claim \"a\": forall P in all: true  claim \"b\": exists P in all: P == D"
                    )
                )
                .Check(new CheckOptions { ClaimTimeout = TimeSpan.FromSeconds(1) })
                .Select(result => result.Verdict),
            Is.EqualTo(new[] { Unknown, Proved })
        );

    [TestCase("lenght(code { ! }) == 1", 1, "did you mean 'length'")]
    [TestCase("let f(x) = lenght(x)  true", 12, "did you mean 'length'")]
    [TestCase("let Prog = S  let f(P) = states(P)  f(Prgo) == 1", 39, "did you mean 'Prog'")]
    [TestCase("length(S) == 1", 8, "expected code, found a thread")]
    [TestCase("psi(2) == 1", 1, "n is missing")]
    [TestCase("forall X in codes(action = 1, length = 1): true", 13, "did you mean 'actions'")]
    [TestCase("1 + 1", 3, "expected a statement, found a number")]
    [TestCase("1 = 1", 3, "equality is written ==")]
    [TestCase("1 < 2 < 3", 7, "do not chain")]
    [TestCase("code { /a;; } == S", 11, "semicolon")]
    [TestCase("code { /a == S", 6, "not closed")]
    [TestCase("code { ! } < code { ! }", 12, "does not apply to code")]
    [TestCase("forall n in 3: true", 13, "expected a domain")]
    [TestCase("S |= AG terminatd", 9, "did you mean 'terminated'")]
    [TestCase("let x = 1  let x = 2  true", 16, "already defined")]
    [TestCase("use(S, s, stack) == S", 21, "only pi can be taken")]
    [TestCase("load(\"missing.code\") == S", 6, "no such file")]
    [TestCase("forall n in 1..0: true", 1, "no case at all")]
    [TestCase("forall n in 1..3: forall m in 1..0: true", 19, "no case at all")]
    [TestCase("exists n in 1..3, m in 1..0: true", 1, "no case at all")]
    [TestCase("sample 9 n in 1..0: true", 1, "no case at all")]
    [TestCase("forall X in every_code, k in 1..0: at(X, k) == at(X, k)", 1, "no case at all")]
    [TestCase("sample 9 n in integers: true", 1, "endless domain")]
    [TestCase("1 / 0 == 0", 3, "division by zero")]
    [TestCase("sample 9 n in 0..0: 1 / n == 0", 23, "division by zero")]
    [TestCase("2 ^ 99999999999 > 0", 3, "past the limit")]
    [TestCase("psi(0, 1) == 0", 1, "k must be from 1")]
    [TestCase("code { /#${0} } == S", 1, "at least 1")]
    public void An_error_names_the_column_and_the_cause(string claim, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => Check(claim));
        Assert.That(error.Cause, Does.Contain(cause));
        Assert.That(error.Location.Column, Is.EqualTo(column));
    }

    [TestCase("", "(", "")]
    [TestCase("", "not ", "true")]
    [TestCase("", "1 + ", "1 > 0")]
    [TestCase("", "true implies ", "true")]
    [TestCase("S |= ", "AG ", "true")]
    [TestCase("S |= (", "true and ", "true)")]
    public void Deep_nesting_is_refused(string start, string repeated, string end) =>
        Assert.That(
            Inseq("check", "-e", start + string.Concat(Enumerable.Repeat(repeated, 1_000_000)) + end),
            Has.Property("Exit").EqualTo(2).And.Property("Error").Contains("nest")
        );

    [Test]
    public void The_whole_file_is_checked_before_anything_runs() =>
        Assert.That(
            Inseq("check", Write("a.inseq", "claim \"fine\": true\nclaim \"ill-typed\": 1")),
            Has.Property("Out").Empty.And.Property("Error").Contains("a.inseq:2:20: error")
        );

    [Test]
    public void Imports_bring_definitions_and_no_claims()
    {
        Directory.CreateDirectory(In("lib"));
        Write("lib/x.pga", "(a)^w");
        Write("lib/base.inseq", "let X = load(\"x.pga\")\nclaim \"not run\": false");
        Write("lib/more.inseq", "import \"base.inseq\"\nlet n = states(X)");
        var results = Suite
            .Load([
                Write(
                    "main.inseq",
                    "import \"lib/more.inseq\"\nimport \"lib/base.inseq\"\nclaim \"one\": n == states(X) and n == 1"
                ),
            ])
            .Check();
        Assert.That(
            results.Select(result => (result.Name, result.Verdict, result.Line)),
            Is.EqualTo(new[] { ("one", Proved, 3) })
        );
    }

    [Test]
    public void An_import_cycle_is_refused()
    {
        Write("b.inseq", "import \"./a.inseq\"");
        Assert.That(
            () => Suite.Load([Write("a.inseq", "import \"b.inseq\"")]),
            Throws.TypeOf<InputException>().With.Message.Contains("b.inseq:1:8: error: the imports form a cycle")
        );
    }
}
