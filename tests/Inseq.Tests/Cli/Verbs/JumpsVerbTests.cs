namespace Inseq.Tests;

internal sealed class JumpsVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_of_a_no_names_the_invariant()
    {
        const string Fields = """
            "exists":false,"code":null,"start":null,"n":3,"lowerBound":null,"reason":"by an invariant of 5 states"
            """;
        AssertJson(["jumps", "3", "3"], exit: 1, Fields);
    }

    [Test]
    public void The_JSON_of_the_largest_depth_says_why_the_next_fails()
    {
        const string Fields = """
            "exists":true,"code":"/b;+\\a","start":2,"n":1,"lowerBound":2,
            "reason":"for n = 2: by an invariant of 2 states"
            """;
        AssertJson(["jumps", "1"], exit: 0, Fields);
    }

    [Test]
    public void A_limited_answer_names_its_limits_and_has_no_certificate()
    {
        Outcome outcome = Inseq("jumps", "2", "--length", "3", "--certificate", In("c.json"));
        Assert.That(outcome.Out, Does.StartWith("the largest n for C_2 within length 3 is 1"));
        Assert.That(outcome.Error, Does.Contain("was not written"));
        Assert.That(outcome.Exit, Is.EqualTo(2));
    }
}
