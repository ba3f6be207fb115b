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
}
