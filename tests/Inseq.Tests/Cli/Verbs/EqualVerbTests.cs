namespace Inseq.Tests;

internal sealed class EqualVerbTests : CommandFixture
{
    [TestCase("/a", "/a;#", 0, "true", "null")]
    [TestCase("/a", "/a;!", 1, "false", "[true]")]
    [TestCase("!", "#", 1, "false", "[]")]
    public void The_JSON_has_the_separating_run(string left, string right, int exit, string equal, string replies) =>
        AssertJson(["equal", left, right], exit, $"\"equal\":{equal},\"replies\":{replies},\"crossChecked\":true");

    [Test]
    public void A_difference_after_a_hundred_replies_is_found_in_both_orders()
    {
        const string Forever = @"/a;\#1";
        string hundredTimes = string.Concat(Enumerable.Repeat("/a;", 100)) + "!";
        Assert.That(Inseq("equal", Forever, hundredTimes).Out, Does.StartWith("different after 100 replies"));
        Assert.That(Inseq("equal", hundredTimes, Forever).Out, Does.StartWith("different after 100 replies"));
    }
}
