using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class RefinementTests
{
    [Test]
    public void Refinement_finds_the_classes_of_the_approximations()
    {
        Gen<RegularThread> threads = Arbitrary.Thread(40, "a").Or(Arbitrary.Thread(40));
        threads.Check(IsMinimisedRightly, runs: 1500);

        static void IsMinimisedRightly(RegularThread thread)
        {
            RegularThread minimal = thread.Minimal();
            int classes = ApproximationClasses.Terms([thread]).Distinct().Count();
            Assert.That(minimal.StateCount, Is.EqualTo(classes));
            Assert.That(Separation.ShortestRun(thread, minimal), Is.Null);
            Assert.That(minimal.Residual(0).ToString(), Is.EqualTo(minimal.ToString()), "numbered breadth first");
            foreach (int depth in new[] { 1, 2, 6 })
                Assert.That(Refinement.Quotient(thread, depth, default).ToString(), Is.EqualTo(minimal.ToString()));
        }
    }

    [Test]
    public void Fingerprints_that_collide_never_group_different_actions()
    {
        // Among this many states, some hashes of 32 bits collide.
        const int n = 400_000;
        var random = new Random(1);
        RegularThread thread = Unfolding.From(0, s => Move<int>.Act((s + 1) % n, $"a{s}", random.Next(n)));

        Fingerprints.Groups(thread, depth: 3, out int groups);
        Assert.That(groups, Is.EqualTo(thread.StateCount));
    }

    [TestCase(233, 1)]
    [TestCase(377, 3)]
    public void A_cycle_of_Fibonacci_words_shrinks_to_one_word(int length, int copies)
    {
        string word = FibonacciWord(length);
        int n = copies * length;
        RegularThread cycle = Unfolding.From(0, s => Move<int>.Act((s + 1) % n, $"{word[s % length]}", (s + 1) % n));
        Assert.That(cycle.Minimal().StateCount, Is.EqualTo(length));
    }

    /// <summary>These words are the worst case of Hopcroft's algorithm.</summary>
    private static string FibonacciWord(int length)
    {
        List<string> words = ["a", "ab"];
        while (words[^1].Length < length)
            words.Add(words[^1] + words[^2]);
        return words[^1];
    }
}
