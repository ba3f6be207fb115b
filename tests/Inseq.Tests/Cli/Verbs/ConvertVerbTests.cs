namespace Inseq.Tests;

internal sealed class ConvertVerbTests : CommandFixture
{
    [TestCase(@"/a;!\n")]
    [TestCase(@"+/a;/#2;/#1;!;/#1;\\#1\n", "--layout", "minus")]
    public void The_JSON_has_the_text(string text, params string[] options) =>
        AssertJson(["convert", "P = a o S", "--to", "code", .. options], exit: 0, $"\"text\":\"{text}\"");

    [TestCase("needs --to")]
    [TestCase("not written", "--to", "pglec")]
    public void Bad_usage_is_refused(string cause, params string[] options) =>
        AssertRefused(["convert", "!", .. options], cause);

    [Test]
    public void LaTeX_escapes_what_it_would_obey()
    {
        string latex = Inseq("convert", "/b_1;/\"x<y&\\\"z\";!", "--to", "latex").Out;
        Assert.That(latex, Does.Contain(@"\text{\itshape b\_1}"));
        Assert.That(latex, Does.Contain(@"x\textless{}y\&{\upshape\ttfamily\char34}z"));
    }
}
