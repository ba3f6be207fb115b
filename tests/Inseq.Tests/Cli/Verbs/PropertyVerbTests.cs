namespace Inseq.Tests;

internal sealed class PropertyVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_has_the_deepest_position_and_its_residuals()
    {
        const string Fields = """
            "n":1,"start":2,"positions":[{"position":2,"n":1}],
            "states":[{"action":"a","true":1,"false":2},"S","D"],"residuals":[1,2]
            """;
        AssertJson(["property", "!;+/a;!;#"], exit: 0, Fields);
    }
}
