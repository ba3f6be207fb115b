using System.Text.Json.Nodes;

namespace Inseq.Tests;

internal sealed class CheckVerbTests : CommandFixture
{
    [Test]
    public void The_JSON_has_each_claim_with_its_place()
    {
        string file = Write("c.inseq", "\nclaim \"small\" expect refuted: forall n in 1..5: n < 3");
        JsonNode claim = Inseq("check", file, "--json").Json["claims"][0];
        Assert.That((string)claim["name"], Is.EqualTo("small"));
        Assert.That((string)claim["verdict"], Is.EqualTo("refuted"));
        Assert.That((string)claim["expected"], Is.EqualTo("refuted"));
        Assert.That((string)claim["scope"], Is.EqualTo("n in 1..5: 3 cases"));
        Assert.That(claim["counterexample"].ToJsonString(), Is.EqualTo("""{"n":"3"}"""));
        Assert.That((string)claim["file"], Is.EqualTo(file));
        Assert.That((int)claim["line"], Is.EqualTo(2));
    }

    [TestCase(0, "claim \"a\": true  claim \"b\" expect refuted: false")]
    [TestCase(1, "claim \"a\" expect refuted: true")]
    [TestCase(3, "claim \"a\": true  claim \"b\" expect refuted: psi_br(2, 100) < 200")]
    [TestCase(1, "claim \"a\": psi_br(2, 100) < 200  claim \"b\": false")]
    [TestCase(2, "// no claims")]
    public void A_missed_expectation_outranks_an_unknown(int exit, string claims) =>
        Assert.That(Inseq("check", "-e", claims).Exit, Is.EqualTo(exit));

    [TestCase("either paths or -e")]
    [TestCase("no claim has 'x'", "-e", "true", "--filter", "x")]
    public void Bad_usage_is_refused(string cause, params string[] args) => AssertRefused(["check", .. args], cause);
}
