using Inseq.Claims;
using static Inseq.Claims.Verdict;

namespace Inseq.Tests;

internal sealed class ListTests
{
    /// <summary>It lies from 9 to 21.</summary>
    private const string Open = "psi_br(1, 9)";

    [TestCase("[n * n for n in 1..4] == [1, 4, 9, 16]", Proved)]
    [TestCase("[[m, n] for m in 1..3, n in 1..m where m + n == 4] == [[2, 2], [3, 1]]", Proved)]
    [TestCase("[m + n for m in 1..2 for n in [10, 20]] == [11, 21, 12, 22]", Proved)]
    [TestCase("[6 / n for n in 0..2 where n != 0] == [6, 3]", Proved)]
    [TestCase("size([n for n in 1..3 where false]) + size(3..1) + size(1..10^30) == 10^30", Proved)]
    [TestCase("[5, 6, 7][1] == 5 and (10..10^30)[3] == 12 and [[1, 2], [3]][2][1] == 3", Proved)]
    [TestCase("let A = [1, 2]  let E = [A]  A[2] == 2 and E[1][1] == 1", Proved)]
    [TestCase("(1..2) ++ [7] == [1, 2, 7] and [1, 2] != [2, 1] and [1] != [1, 1]", Proved)]
    [TestCase("(sum n in 1..100: n) == 5050 and sum([1, 2]) == 3 and (sum n in 1..0: n) == 0", Proved)]
    [TestCase("(max n in -3..2: n * n) == 9 and (min n in 1..9 where n > 3: n) == 4", Proved)]
    [TestCase("max([1, infinity]) == infinity and min([1, infinity]) == 1 and max(1, 2) == 2", Proved)]
    [TestCase("tally([3, infinity, -1, 3]) == [[-1, 1], [3, 2], [infinity, 1]]", Proved)]
    [TestCase("(tally n in 1..5: n > 2) == [[false, 2], [true, 3]]", Proved)]
    [TestCase("tally([a o S, D, S <| a |> S])[1] == [a o S, 2]", Proved)]
    [TestCase("let row = [S, 2, code { ! }]  row[1] == row[3] and row[2] == size(row) - 1", Proved)]
    [TestCase("[code { /a }, S][1] == code { /a } and [code { /a }, S][1] != code { \\a }", Proved)]
    [TestCase("forall P in [code { ! }, S]: P == S", Bounded)]
    [TestCase("forall L in [[code { ! }, S], [S, S]], P in L: P == S", Bounded)]
    [TestCase("[P for P in [S] where false] == [] and [] ++ [S] == [S] and [[], [1]][2] == [1]", Proved)]
    [TestCase("(fold L = [], n in 1..3: [n] ++ L) == [3, 2, 1] and size([(1..3)]) == 1", Proved)]
    [TestCase("tally([code { ! }, S]) == [[S, 2]]", Proved)]
    [TestCase("size(threads(2, 3)) == 1320", Bounded)]
    [TestCase("codes(1, 1)[2] == code { # }", Bounded)]
    [TestCase("size([X for X in codes(1, 1) where false]) == 0", Bounded)]
    [TestCase("(sum X in codes(0, 1): 1) == 4 and (max X in codes(0, 1): 1) == 1", Bounded)]
    [TestCase("size([n for n in 1..3 where forall m in 1..n: m < 3]) == 2", Bounded)]
    [TestCase("sum([count n in 1..3: true]) == 3", Bounded)]
    [TestCase("[[count n in 1..3: true]] == [[3]]", Bounded)]
    [TestCase("exists n in [states(P) for P in threads(1, 2)]: n == 2", Bounded)]
    [TestCase("forall n in 0..3 where n > 0: 6 / n > 1", Bounded)]
    [TestCase("exists n in 1..9 where n > 5: n < 6", Refuted)]
    [TestCase("(count n in 1..9 where n > 5: n < 8) == 2", Bounded)]
    [TestCase("[sample 5 n in 1..9: n > 0][1]", Tested)]
    [TestCase("size([n for n in 1..3 where sample 5 m in 1..9: m > 0]) == 3", Unknown)]
    [TestCase($"max([{Open}, 30]) == 30 and min([{Open}, 3]) == 3 and sum([{Open}, 1]) >= 8", Proved)]
    [TestCase($"max([{Open}, 15]) >= 15 and min([{Open}, 15]) <= 15", Proved)]
    [TestCase($"max([{Open}, 15]) == 15", Unknown)]
    [TestCase($"min([15, {Open}]) == 15", Unknown)]
    [TestCase($"[{Open}] == [{Open}]", Unknown)]
    [TestCase($"size(tally([{Open}, {Open}])) == 1", Unknown)]
    public void A_claim_has_its_verdict(string claim, Verdict verdict) =>
        Assert.That(OneClaim.Check(claim).Verdict, Is.EqualTo(verdict));

    [TestCase("(max n in -3..3: n * n) < 9", "n = -3")]
    [TestCase("(max n in -3..3: n * n) == 9", "n = -3")]
    [TestCase("(max n in -3..3: n * n) > 9", "")]
    [TestCase("0 < (min n in -3..3: n * n)", "n = 0")]
    [TestCase("(max m in 1..2: max n in 1..3: m * n) == 6", "m = 2, n = 3")]
    [TestCase("max([4, 9, 9]) == 9", "index = 2")]
    public void An_extreme_that_decides_shows_its_first_case(string claim, string shown) =>
        Assert.That(OneClaim.CaseOf(claim), Is.EqualTo(shown));

    [TestCase("[1, 2][0] == 1", "count from 1")]
    [TestCase("[1, 2][3] == 1", "the size of the list is 2")]
    [TestCase("codes(0, 1)[9] == code { ! }", "the size of the list is 4")]
    [TestCase("(max n in 1..3 where n > 5: n) == 1", "no case at all for n in 1..3 that meets the condition")]
    [TestCase("min([n for n in 1..0]) == 1", "the list is empty")]
    [TestCase("forall n in [1..3]: true", "a range is a list without square brackets")]
    [TestCase("size([(1)..(3)]) == 3", "a range is a list without square brackets")]
    [TestCase("max n in 1..3: n <= 7", "so write (max x in D: e) <= 7")]
    [TestCase("length([1]) == 1", "did you mean 'size'?")]
    [TestCase("2 in [1, 2]", "exists x in L")]
    [TestCase("size(integers) == 1", "endless domain")]
    [TestCase("forall i in 1..2: [S, 1][i] == S", "must be a numeral from 1 to 2")]
    [TestCase("forall x in [S, 1]: true", "a row of a thread and a number")]
    [TestCase("code { /a }[1] == code { /a }", "instruction(X, j)")]
    [TestCase("sum([S]) == 1", "expected a list of numbers, found a list of threads")]
    [TestCase("size(tally([register])) == 1", "values that can be compared")]
    [TestCase("size([n, n for n in 1..2]) == 2", "put a row in brackets")]
    [TestCase("size([n for n in 1..2 if n > 1]) == 1", "'where'")]
    public void An_error_names_its_cause(string claim, string cause) =>
        Assert.That(() => OneClaim.Check(claim), Throws.InstanceOf<InputException>().With.Message.Contains(cause));

    [TestCase("let sum = 1  let max = 2  let tally = 3  let size = 4  sum + max + tally + size == 10")]
    [TestCase("let for = 1  let where = 2  [for, where] == [for for for in [1, where] where where == 2]")]
    [TestCase("let sum = 3  let x = sum\n x == 3")]
    [TestCase("let o = 1  let x = 2\n o == 1")]
    [TestCase("let o(n) = n  let x = 2\n o(x) == 2")]
    [TestCase("o o S == power(\"o\", 1, S)")]
    public void The_new_words_are_still_names(string claim) =>
        Assert.That(OneClaim.Check(claim).Verdict, Is.EqualTo(Proved));

    [Test]
    public void A_list_that_is_kept_brings_its_scope_to_each_claim_once()
    {
        const string Text = """
            let sizes = [states(P) for P in threads(1, 2)]
            let large = [n for n in sizes where n > 1]
            claim "first": size(large) < size(sizes)
            claim "second": size(large) < size(sizes)
            claim "third": size(large) > 0
            """;
        Assert.That(
            Suite.Parse(new Source(Text)).Check().Select(result => $"{result.Verdict}: {result.Scope}"),
            Is.All.EqualTo("Bounded: P in threads(1, 2): 9 cases")
        );
    }
}
