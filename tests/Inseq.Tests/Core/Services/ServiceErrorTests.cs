namespace Inseq.Tests;

/// <summary>In these texts, the sign § stands before the place of the error.</summary>
internal sealed class ServiceErrorTests
{
    [TestCase("inc -> true; count §= count + 1", "an update is written count := …")]
    [TestCase("inc -> true; count§++", "write count := count + 1")]
    [TestCase("dec -> true; count§--", "write count := count - 1")]
    [TestCase("inc -> true; count §+= 2", "write count := count + …")]
    [TestCase("inc -> count§++", "n := n + 1")]
    [TestCase("inc -> §count := 1", "the reply comes before the updates")]
    [TestCase("inc -> true §count := 1", "expected ';'")]
    [TestCase("inc -> true; count := 1, §on := true", "after a semicolon")]
    [TestCase("inc -> true; count := 1§;\nget -> on", "a clause ends with its line")]
    [TestCase("inc -> true§; get -> on", "a clause ends with its line")]
    [TestCase("inc -> true; count := 1; §count := 2", "updates count twice")]
    [TestCase("inc -> true; §if on then count := 1", "its value may be")]
    [TestCase("inc -> wait§; count := 1", "changes nothing")]
    [TestCase("get when count §= 0 -> true", "equality is written ==")]
    [TestCase("get when on §&& on -> true", "'and'")]
    [TestCase("get when on §|| on -> true", "'or'")]
    [TestCase("get when §!on -> true", "'not'")]
    [TestCase("get when 0 < count §< 3 -> true", "do not chain")]
    [TestCase("get when on §=> true", "the arrow of a clause is ->")]
    [TestCase("get §if on -> true", "a guard follows 'when'")]
    [TestCase("get -> true §when on", "a guard comes before the arrow")]
    [TestCase("get -> count §% 2 == 0", "mod(a, b)")]
    [TestCase("get -> count §mod 2 == 0", "mod(a, b)")]
    [TestCase("get -> §min(count, 1) == 0", "no function min")]
    [TestCase("get -> if on then true else §wait", "a clause of its own")]
    [TestCase("get -> §cuont > 0", "no variable cuont; did you mean 'count'?")]
    [TestCase("get -> §True", "did you mean 'true'?")]
    [TestCase("get -> count < §size", "write ${size}")]
    [TestCase("set§(v) -> true", "set:v for v in 0..3")]
    [TestCase("set:v -> true; count := §v", "as in 'for v in 0..3'")]
    [TestCase("get when count <§> 0 -> true", "written !=")]
    [TestCase("§n in 0..3", "declared as in var n in 0..3")]
    [TestCase("set for §v in 0..3 -> true", "as in set:v")]
    [TestCase("set:v for v in 0..1§, w in 0..1 -> true", "write 'for' again")]
    [TestCase("set:v for v in 0..§count -> true", "cannot depend on a variable")]
    [TestCase("set:v for v in 0..1 -> true; §v := 1", "only a variable can be updated")]
    [TestCase("set:on for §on in 0..1 -> true", "taken already")]
    [TestCase("§free take -> true held", "either a table")]
    public void A_slip_gets_its_mend(string clause, string cause) =>
        IsRefused($"var count in 0..3\nvar on = false\n{clause}", cause);

    [TestCase("get -> §n", "a reply must be true or false")]
    [TestCase("get when §n -> true", "a guard must be true or false")]
    [TestCase("get -> true; n := §on", "the value of n must be a number")]
    [TestCase("get -> true; on := §1", "the value of on must be true or false")]
    [TestCase("get -> §on + 1 > 0", "each side of '+' must be a number")]
    [TestCase("get -> on and §n", "each side of 'and' must be true or false")]
    [TestCase("get -> not §n", "what follows 'not'")]
    [TestCase("get -> on == §1", "one is a number")]
    [TestCase("get -> if on then on else §0", "the two branches")]
    [TestCase("get -> if §n then on else on", "what follows 'if'")]
    public void Numbers_and_Booleans_are_kept_apart(string clause, string cause) =>
        IsRefused($"var n in 0..3, var on = false, {clause}", cause);

    [TestCase("var n = §0", "needs a range")]
    [TestCase("var n§: int", "write var n in 0..3, or var n = false")]
    [TestCase("§n in 0..3", "declared as in var n in 0..3")]
    [TestCase("§int n = 0", "declared as in var n in 0..3")]
    [TestCase("var on in §false..true", "write var on = false")]
    [TestCase("var n in 0..3§; get -> true", "ends with its line")]
    [TestCase("set§(v) -> true", "set:v for v in 0..3")]
    [TestCase("var n in §3..0", "the range 3..0 is empty")]
    [TestCase("var n in §[0..3]", "no brackets")]
    [TestCase("var n in 0..3 = §4", "4 is outside the range 0..3")]
    [TestCase("var n in 0..3 = §true", "must be a number")]
    [TestCase("var n in 0..3 §:= 1", "follows '='")]
    [TestCase("var n in 0..§1 / 0", "divides by zero")]
    [TestCase("var n in 0..§2 * 1000000000", "past the limit")]
    [TestCase("var §wait = true", "keyword")]
    [TestCase("var a = true, var §a = true", "taken already")]
    [TestCase("var a = true, var b = §a", "cannot depend on a variable")]
    [TestCase("var a = true§", "expected a clause for some method")]
    [TestCase("free take -> true held, §var n in 0..3", "either a table")]
    [TestCase("free take -> true held, §give -> true free", "expected a state and a method")]
    [TestCase("take -> true §held", "either a table")]
    [TestCase("held take -> wait §held", "leaves the state as it is")]
    [TestCase("held take -> wait, §held take -> true held", "already has a clause")]
    public void A_malformed_declaration_or_table_is_refused(string text, string cause) => IsRefused(text, cause);

    [TestCase(
        "var n in 0..2, var on = true, §inc -> true; n := n + 1",
        "in the state n = 2, on = true, this clause for inc takes n out of 0..2, to 3; "
            + "widen the range, or use the guard 'when n + 1 <= 2'"
    )]
    [TestCase("var n in 0..2, §sub:v for v in 0..1 when n < 2 -> true; n := n - v", "'when n < 2 and n - 1 >= 0'")]
    [TestCase("var n in 0..1 = 1, dec -> true; n := 0, §f -> 1 / n > 0", "n = 0, this clause for f divides by zero")]
    [TestCase("§f when mod(1, 0) == 0 -> true", "this clause for f divides by zero; rule that out with a guard")]
    [TestCase("§f -> 100000 * 100000 > 0", "does not fit in 32 bits")]
    public void A_fault_in_a_reachable_state_names_the_clause_and_the_values(string text, string cause) =>
        IsRefused(text, cause);

    [TestCase("(", ")")]
    [TestCase("-", "")]
    [TestCase("1 + ", "")]
    [TestCase("if true then 1 else ", "")]
    public void A_deep_expression_is_refused(string before, string after)
    {
        string number = string.Concat([.. Enumerable.Repeat(before, 5000), "1", .. Enumerable.Repeat(after, 5000)]);
        var error = Assert.Throws<InputException>(() => Service.Parse($"m -> 0 < {number}"));
        Assert.That(error.Cause, Does.Contain("past the limit of 500"));
    }

    private static void IsRefused(string marked, string cause)
    {
        string text = marked.Replace("§", "", StringComparison.Ordinal);
        var error = Assert.Throws<InputException>(() => Service.Parse(text));
        Assert.That(error.Cause, Does.Contain(cause));
        Assert.That(error.Location, Is.EqualTo(new Source(text).Locate(marked.IndexOf('§', StringComparison.Ordinal))));
    }
}
