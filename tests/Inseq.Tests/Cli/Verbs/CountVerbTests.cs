namespace Inseq.Tests;

internal sealed class CountVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_has_the_count() => AssertJson(["count", "2", "3", "--no-sinks"], exit: 0, "\"count\":1028");

    [Test]
    public void Too_many_states_are_refused() => AssertRefused(["count", "2", "9"], "past the limit of 8");
}
