using System.Globalization;
using Inseq.Reports;

namespace Inseq.Tests;

internal sealed class PictureTests : Workspace
{
    [Test]
    public void Any_thread_can_be_drawn()
    {
        static void IsDrawn(RegularThread thread)
        {
            string svg = Inseq("convert", thread.ToString(), "--to", "svg", "--replies", "TFFT").Out;
            Assert.That(svg, Does.StartWith("<svg").And.Contain(Svg.Highlight).And.Not.Contain("NaN"));
        }

        Arbitrary.Thread(60).Check(IsDrawn, runs: 60);
    }

    [TestCase("thread", 0, "of 1,001 states, near the root")]
    [TestCase("thread", 500, "of 1,001 states, near the end of the run")]
    [TestCase("code", 500, "positions 481 to 520 of 1,001")]
    public void A_large_picture_says_which_part_it_shows(string subject, int steps, string note)
    {
        string replies = new('T', steps);
        Outcome outcome = Inseq("convert", "P = a^1000 o S", "--to", "svg", "--show", subject, "--replies", replies);
        Assert.That(outcome.Out, Does.Contain(note));
    }

    /// <summary>The command line has no culture, but another host of the library may.</summary>
    [Test]
    [SetCulture("")]
    public void A_decimal_comma_changes_no_picture()
    {
        var code = Code.Parse(Arbitrary.Example);
        string[] Pictures() =>
            [Picture.OfCode(code, [true]), Picture.OfThread(code.LeftToRight(), [true]), Svg.Document(PsiPlot.Draw())];

        string[] expected = Pictures();
        var withComma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withComma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = withComma;
        Assert.That(Pictures(), Is.EqualTo(expected));
    }
}
