namespace Inseq.Tests;

internal sealed class AnPropertyTests
{
    [Test]
    public void The_depths_of_code_are_those_of_its_threads()
    {
        Arbitrary.Code(maxJump: 3).Check(HasTheDepthsOfItsThreads);

        static void HasTheDepthsOfItsThreads(Code code)
        {
            IEnumerable<int> oneByOne = Enumerable.Range(1, code.Length).Select(j => AnProperty.Depth(code.At(j), "a"));
            Assert.That(AnProperty.Depths(code, "a"), Is.EqualTo(oneByOne));
        }
    }

    [Test]
    public void A_jump_off_the_left_end_is_a_leaf_like_any_D() =>
        Assert.That(AnProperty.Depths(Code.Parse(@"\#2;!;+\a"), "a"), Is.EqualTo(new[] { 0, 0, 1 }));
}
