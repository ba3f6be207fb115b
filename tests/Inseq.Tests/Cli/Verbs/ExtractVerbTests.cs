namespace Inseq.Tests;

internal sealed class ExtractVerbTests : CommandFixture
{
    [TestCase("""[{"action":"a","true":1,"false":2},"D","S"]""", "-/a;!;#")]
    [TestCase("""[{"action":"h","true":1,"false":1},"D"]""", "/h")]
    [TestCase("""[{"action":"a","true":1,"false":1},"S"]""", @"!;\a", "--from", "right")]
    [TestCase("""["D"]""", "!", "--from", "-3")]
    [TestCase("""[{"action":"S","true":1,"false":1},"D"]""", "S", "--as", "pglb")]
    public void The_JSON_has_the_states(string states, params string[] args) =>
        AssertJson(["extract", .. args], exit: 0, $"\"states\":{states}");
}
