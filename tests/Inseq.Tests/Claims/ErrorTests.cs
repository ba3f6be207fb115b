using System.Text.Json.Nodes;
using Inseq.Claims;
using static Inseq.Claims.Verdict;
using static Inseq.Tests.OneClaim;

namespace Inseq.Tests;

/// <summary>Errors and warnings in claim files.</summary>
internal sealed class ErrorTests : Workspace
{
    [TestCase("lenght(code { ! }) == 1", 1, "did you mean 'length'")]
    [TestCase("let f(x) = lenght(x)  true", 12, "did you mean 'length'")]
    [TestCase("let Prog = S  let f(P) = states(P)  f(Prgo) == 1", 39, "did you mean 'Prog'")]
    [TestCase("length(S) == 1", 8, "expected code, found a thread")]
    [TestCase("psi(2) == 1", 1, "n is missing")]
    [TestCase("forall X in codes(action = 1, length = 1): true", 13, "did you mean 'actions'")]
    [TestCase("size(shortest_programs(S, registers = 1)) > 0", 6, "only without registers")]
    [TestCase(
        "forall s in [\"pga\"]: size(shortest_programs(S, instructions = s)) > 0",
        27,
        "write instructions = pga"
    )]
    [TestCase("1 + 1", 3, "expected a statement, found a number")]
    [TestCase("1 = 1", 3, "equality is written ==")]
    [TestCase("1 < 2 < 3", 7, "do not chain")]
    [TestCase("code { /a;; } == S", 11, "semicolon")]
    [TestCase("code { /a == S", 6, "not closed")]
    [TestCase("code { ! } < code { ! }", 12, "does not apply to code")]
    [TestCase("forall n in 3: true", 13, "expected a domain")]
    [TestCase("S |= AG terminatd", 9, "did you mean 'terminated'")]
    [TestCase("let x = 1  let x = 2  true", 16, "already defined")]
    [TestCase("use(S, s, stack) == S", 21, "which has only pi and |=")]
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
    [TestCase("code { /#${0} } == S", 10, "at least 1")]
    [TestCase("forall n in 0..1: code { /#${n} } == D", 28, "where ${n} is 0")]
    [TestCase("(concat i in 1..0: code { ! }) == S", 2, "code cannot be empty")]
    [TestCase("let f(x) = power(x, 1, S)  f(1 + 1) == S", 18, "expected an action, found a number")]
    [TestCase("let f(x) = power(x, S, S)  f(go) == S", 21, "expected a number, found a thread")]
    [TestCase("let f(x, P) = power(x, 1, P)  f(go, Og) == S", 37, "unknown name 'Og'")]
    [TestCase("let f(x) = x + 1  f(S) == 1", 12, "when f is called at <input>:1")]
    [TestCase(
        "let f(X) = pga { ${X} }  let Y = code { ! }  f(Y) == S",
        20,
        "a splice here holds a number or an action"
    )]
    [TestCase("forall x in actions(1): x == a", 30, "put it in quotes")]
    [TestCase("forall n in 1..2: (exists k in [1]: true) and (forall m in 1..0: false)", 48, "no case at all")]
    [TestCase("forall m in 1..2: forall n in integers, k in 1..0: n > k", 19, "no case at all")]
    [TestCase("let some(n) = exists k in n..0: true  some(2) implies some(1 / 0)", 15, "no case at all")]
    [TestCase("(fold n = 0: n) == 0", 2, "an accumulator and one variable")]
    public void An_error_names_the_column_and_the_cause(string claim, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => Check(claim));
        Assert.That(error.Cause, Does.Contain(cause));
        Assert.That(error.Location.Column, Is.EqualTo(column));
        Assert.That(error.Errors, Has.Count.EqualTo(1));
    }

    [TestCase("", "(", "")]
    [TestCase("", "not ", "true")]
    [TestCase("", "1 + ", "1 > 0")]
    [TestCase("", "true implies ", "true")]
    [TestCase("S |= ", "AG ", "true")]
    [TestCase("S |= (", "true and ", "true)")]
    public void Deep_nesting_is_refused(string start, string repeated, string end)
    {
        // In a process of its own, since a stack this deep slows every collection of garbage for the other tests.
        Write("deep", start + string.Concat(Enumerable.Repeat(repeated, 1_000_000)) + end);
        Assert.That(
            Shell("inseq check - < deep"),
            Has.Property("Exit").EqualTo(2).And.Property("Error").Contains("nest")
        );
    }

    [Test]
    public void The_whole_file_is_checked_before_anything_runs() =>
        Assert.That(
            Inseq("check", Write("a.inseq", "claim \"fine\": true\nclaim \"ill-typed\": 1")),
            Has.Property("Out").Empty.And.Property("Error").Contains("a.inseq:2:20: error")
        );

    [Test]
    public void One_run_reports_every_error_once()
    {
        string text = """
            let broken = (1 +
            let wrong = length(S)
            claim "uses both": broken(wrong) == broken
            claim "two faults": lenght(S) == 1 and 1 + true == 2
            claim without a name
            claim "a literal": code { /a;; } == S
            claim "fine": wrong == 1
            """;
        var error = Assert.Throws<InputException>(() => Suite.Parse(new Source(text)));
        string[] places = [.. error.Errors.Select(each => $"{each.Location.Line}:{each.Location.Column}")];
        Assert.That(places, Is.EqualTo(new[] { "2:1", "2:20", "4:21", "4:44", "5:7", "6:30" }));
        Assert.That(error.Cause, Is.EqualTo(error.Errors[0].Cause));
    }

    [Test]
    public void The_command_shows_all_errors_of_all_files()
    {
        Write("a.inseq", "claim \"one\": 1\nclaim \"two\": S");
        Write("b.inseq", "claim \"three\": nothing");
        Outcome outcome = Inseq("check", Folder, "--json");
        Assert.That(outcome.Exit, Is.EqualTo(2));
        Assert.That(
            outcome.Error,
            Does.Contain("a.inseq:1:14").And.Contain("a.inseq:2:14").And.Contain("b.inseq:1:16")
        );

        JsonNode json = JsonNode.Parse(outcome.Out);
        Assert.That((string)json["error"], Is.EqualTo("expected a statement, found a number"));
        Assert.That(json["errors"].AsArray().Select(each => (int)each["line"]), Is.EqualTo(new[] { 1, 2, 1 }));
    }

    [Test]
    public void A_missing_file_hides_no_other_error()
    {
        string[] paths = [In("missing.inseq"), Write("a.inseq", "claim \"one\": 1")];
        Assert.That(Assert.Throws<InputException>(() => Suite.Load(paths)).Errors, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_failed_import_makes_no_name_unknown()
    {
        var error = Assert.Throws<InputException>(() => Check("import \"missing.inseq\"\nf(X) == Y"));
        Assert.That(error.Errors.Select(each => each.Cause), Is.EqualTo(new[] { "no such file: missing.inseq" }));
    }

    [TestCase("let f(x) = x + S", "expected a number, found a thread")]
    [TestCase("let f(x) = y", "unknown name 'y'")]
    [TestCase("let f(x) = code { /a;; }", "semicolon")]
    [TestCase("let f(x) = psi(x)", "n is missing")]
    [TestCase("let f(x) = length(x) ++ 1", "++ does not apply to a number")]
    [TestCase("let f(x) = x + 1  let e(y) = f(S)", "expected a number, found a thread")]
    public void A_fault_in_a_function_that_is_never_called_is_a_warning(string definitions, string cause)
    {
        string text = $"{definitions}  true";
        Assert.That(Check(text).Verdict, Is.EqualTo(Proved));
        Assert.That(WarningsOn(text), Has.Length.EqualTo(1).And.All.Contains(cause).And.All.Contains("never called"));
    }

    [TestCase("let f(x, y) = x == y and (forall z in x: y(z) == S)")]
    [TestCase("let f(x, y) = if true then x else [y, S]")]
    [TestCase("let f(x, y) = power(x, y, repeat(x)) |= does(y)")]
    [TestCase("let f(x, y) = fold z = x, i in y: code { /${z} }")]
    public void A_function_that_some_arguments_may_suit_gets_none(string definition) =>
        Assert.That(WarningsOn($"{definition}  true"), Is.Empty);
}
