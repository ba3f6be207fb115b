namespace Inseq.Tests;

internal sealed class HardFamilyTests
{
    private const int LargestForThePlainSearch = 11;

    [TestCase(1, -4)]
    [TestCase(2, 1)]
    public void The_families_are_minimal_and_need_what_the_theorem_says(int k, int offset)
    {
        foreach (int n in Enumerable.Range(HardFamily.FirstSize(k), 60))
        {
            var thread = HardFamily.Of(k, n);
            Assert.That(thread.StateCount, Is.EqualTo(n));
            Assert.That(thread.Actions.Count, Is.EqualTo(k));
            Assert.That(Needs(thread), Is.EqualTo(((7 * n) + offset) / 3));
        }
    }

    [TestCase(0, 5)]
    [TestCase(1, 4)]
    [TestCase(2, 2)]
    [TestCase(2, int.MaxValue)]
    public void A_size_outside_the_family_is_refused(int k, int n) =>
        Assert.Throws<InputException>(() => HardFamily.Of(k, n));

    private static int Needs(RegularThread thread)
    {
        if (thread.StateCount <= LargestForThePlainSearch)
            return WordSearch.Shortest(thread).Length;
        return HardThread.Certified(thread, new Effort()).Needs;
    }
}
