namespace Inseq.Tests;

internal sealed class NotationErrorTests : Workspace
{
    [TestCase("/a;;!", 1, 4, "remove this semicolon")]
    [TestCase("/a;\n /#0", 2, 4, "at least 1")]
    [TestCase("", 1, 1, "empty")]
    [TestCase("/a;/#99999999999999999999", 1, 6, "past the limit of 1,000,000,000")]
    [TestCase("/a /b", 1, 4, "';'")]
    [TestCase("/a;\b;!", 1, 4, "single quotes")]
    [TestCase("/\"a;!", 1, 2, "not closed")]
    [TestCase("Start = a o Strat", 1, 13, "did you mean 'Start'")]
    [TestCase("P = a^99999999999 o S", 1, 7, "past the limit")]
    [TestCase("des (0,0,2000000000)", 1, 10, "past the limit")]
    [TestCase("des (0,2,3)\n(0,\"a\",1)\n(0,\"a\",2)", 3, 1, "state 0")]
    public void An_error_names_the_place_and_the_cause(string text, int line, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => Arbitrary.Read(text));
        Assert.That((error.Location.Line, error.Location.Column), Is.EqualTo((line, column)));
        Assert.That(error.Message, Does.Contain(cause).And.EndWith("^"));
    }

    [TestCase("P = ", Notation.Thread)]
    [TestCase("", Notation.Pga)]
    public void A_million_brackets_are_refused(string start, Notation notation)
    {
        var error = Assert.Throws<InputException>(() => Arbitrary.Read(start + new string('(', 1_000_000), notation));
        Assert.That(error.Message, Does.Contain("nesting"));
    }

    [Test]
    public void Eaten_backslashes_get_a_warning()
    {
        var outcome = Inseq("extract", "/a;+/b;c;+/d;!;#5");
        Assert.That(outcome.Error, Does.Contain("1:16: warning").And.Contain("single quotes"));
    }
}
