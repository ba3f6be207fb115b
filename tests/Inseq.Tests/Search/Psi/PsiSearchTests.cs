namespace Inseq.Tests;

internal sealed class PsiSearchTests
{
    private static readonly PsiOptions Searched = new() { Search = true };

    [TestCase(1, new long[] { 2, 3, 5, 7, 10, 12, 15, 17 })]
    [TestCase(2, new long[] { 2, 4, 7, 9, 12, 14, 16, 19 })]
    [TestCase(1000, new long[] { 2, 4, 7, 9, 12, 14, 16 })]
    public void The_search_gives_the_table(int k, long[] values)
    {
        for (int n = 1; n <= values.Length; n++)
        {
            var result = Psi.Of(k, n, Searched);
            Assert.That(result.Value, Is.EqualTo(values[n - 1]));
            Assert.That(result.Method, Is.EqualTo("search"));
            Assert.That(WordSearch.Shortest(result.Witness).Length, Is.EqualTo(values[n - 1]));
            Assert.That(result.Witness.StateCount, Is.AtMost(n));
            Assert.That(result.Witness.Actions.Count, Is.AtMost(k));
        }
    }

    [TestCase(1, 4)]
    [TestCase(2, 3)]
    public void It_agrees_with_going_through_all_threads(int k, int n)
    {
        int hardest = Arbitrary.AllThreads(k, n).Max(thread => WordSearch.Shortest(thread).Length);
        Assert.That(Psi.Of(k, n, Searched).Value, Is.EqualTo(hardest));
    }
}
