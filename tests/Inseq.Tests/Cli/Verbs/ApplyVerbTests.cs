namespace Inseq.Tests;

internal sealed class ApplyVerbTests : CommandFixture
{
    [Test]
    public void The_image_of_code_is_code()
    {
        const string Fields = """
            "code":"!;+\\b"
            """;
        AssertJson(["apply", "compose(rev, swap(a, b))", "+/a;!"], exit: 0, Fields);
    }

    [Test]
    public void The_image_of_a_thread_is_a_thread()
    {
        const string Fields = """
            "states":[{"action":"a","true":1,"false":0},"S"],"names":["P","S_1"]
            """;
        AssertJson(["apply", "flip(a)", "P = P <| a |> S"], exit: 0, Fields);
    }

    [Test]
    public void Only_a_TEC_map_applies_to_a_thread() => AssertRefused(["apply", "h", "P = S"], "not TEC");
}
