using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Sets the free tests of a <see cref="Relaxation"/> so that each class has at most one odd letter, in near-linear
/// time. Switching a test changes the parity of both its successors, so think of the test as an edge between those. A
/// random spanning forest of these edges is peeled from its leaves, and an odd leaf hands its parity on by switching
/// its edge. Every peeled letter is then even, and each tree has one letter that is never peeled.
/// </summary>
internal sealed class ParityForest
{
    private readonly RegularThread thread;

    // By letter: how many tests of the forest end there, and their exclusive or. At a leaf, that is its one test.
    private readonly int[] degree;
    private readonly int[] testsAt;

    private ParityForest(RegularThread thread)
    {
        this.thread = thread;
        degree = new int[thread.StateCount];
        testsAt = new int[thread.StateCount];
    }

    /// <summary>Works on the values in place. Each call draws another forest.</summary>
    public static void Settle(Windows windows, IEnumerable<int> freeTests, bool[] values, Random random)
    {
        int[] tests = [.. freeTests];
        int[] letters = [.. windows.Thread.Vertices];
        random.Shuffle(tests);
        random.Shuffle(letters);
        foreach (int test in tests)
            values[test] = random.Next(2) == 0;

        var forest = new ParityForest(windows.Thread);
        forest.Span(tests);
        bool[] isOdd = windows.OddLetters(values);
        foreach (int letter in letters)
            forest.PeelFrom(letter, values, isOdd);
    }

    private void Span(int[] tests)
    {
        var trees = new DisjointSets(thread.StateCount);
        foreach (int test in tests)
        {
            bool joinsTwoTrees = trees.Union(thread.Next(test, true), thread.Next(test, false));
            if (joinsTwoTrees)
                ChangeEdge(test, +1);
        }
    }

    /// <summary>Peels the letter if it is a leaf, and goes on with its neighbour if that has become one.</summary>
    private void PeelFrom(int letter, bool[] values, bool[] isOdd)
    {
        while (degree[letter] == 1)
        {
            int test = testsAt[letter];
            int neighbour = thread.Next(test, true) + thread.Next(test, false) - letter;
            values[test] ^= isOdd[letter];
            isOdd[neighbour] ^= isOdd[letter];
            ChangeEdge(test, -1);
            letter = neighbour;
        }
    }

    /// <summary>Adds the test to the forest, with +1, or removes it, with −1.</summary>
    private void ChangeEdge(int test, int change)
    {
        int onTrue = thread.Next(test, true);
        int onFalse = thread.Next(test, false);
        degree[onTrue] += change;
        degree[onFalse] += change;
        testsAt[onTrue] ^= test;
        testsAt[onFalse] ^= test;
    }
}
