namespace Inseq.Tests;

internal sealed class RunVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_has_the_steps()
    {
        const string Fields = """
            "steps":[{"position":1,"action":"a","reply":true},{"position":2,"action":"b","reply":false}],
            "outcome":"running"
            """;
        AssertJson(["run", Arbitrary.Example, "--replies", "TF"], exit: 0, Fields);
    }

    [Test]
    public void A_reply_is_T_or_F() => AssertRefused(["run", "!", "--replies", "TX"], "'X' is neither");
}
