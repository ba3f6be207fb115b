namespace Inseq.Tests;

internal sealed class VerifyVerbTests : CommandFixture
{
    [Test]
    public void A_wrong_certificate_is_invalid()
    {
        Outcome outcome = Inseq("verify", Write("wrong.json", "{}"), "--json");
        Assert.That(outcome.Out, Does.Contain("\"valid\":false"));
        Assert.That(outcome.Exit, Is.EqualTo(1));
    }

    [Test]
    public void A_file_that_is_no_JSON_is_refused() =>
        AssertRefused(["verify", Write("cut.json", "{\n\"format\": ")], "cut.json:2:");

    [TestCase("{\"eeeeeeee\": x,\n\"a\": 1}", "1:14")]
    [TestCase("{\"éééé字字字字\": x,\n\"a\": 1}", "1:14")]
    [TestCase("{\"é\": 1,\r\n\"字\": x}", "2:6")]
    public void The_place_of_an_error_counts_characters(string text, string place) =>
        AssertRefused(["verify", Write("bad.json", text)], $"bad.json:{place}: error");
}
