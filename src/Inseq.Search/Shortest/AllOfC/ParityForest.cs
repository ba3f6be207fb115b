using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Sets the free tests so that each class has at most one odd letter. Switching a test changes the parity of both its
/// successors, so a random spanning forest of the tests, peeled from its leaves, sweeps each class's odd letters together.
/// </summary>
internal static class ParityForest
{
    public static void Settle(Windows windows, IEnumerable<int> freeTests, bool[] values, Random random)
    {
        RegularThread thread = windows.Thread;
        int[] tests = [.. freeTests],
            letters = [.. thread.Vertices];
        random.Shuffle(tests);
        random.Shuffle(letters);

        // A leaf's one remaining test is the exclusive or of all that it has left.
        var trees = new DisjointSets(thread.StateCount);
        var forest = new (int Degree, int Tests)[thread.StateCount];
        void Toggle(int test, int change)
        {
            foreach (int end in (ReadOnlySpan<int>)[thread.Next(test, true), thread.Next(test, false)])
                forest[end] = (forest[end].Degree + change, forest[end].Tests ^ test);
        }

        foreach (int test in tests)
        {
            values[test] = random.Next(2) == 0;
            if (trees.Union(thread.Next(test, true), thread.Next(test, false)))
                Toggle(test, +1);
        }

        bool[] odd = windows.OddLetters(values);
        foreach (int start in letters)
        {
            for (int leaf = start; forest[leaf] is (1, var test); )
            {
                int next = thread.Next(test, true) + thread.Next(test, false) - leaf;
                values[test] ^= odd[leaf];
                odd[next] ^= odd[leaf];
                Toggle(test, -1);
                leaf = next;
            }
        }
    }
}
