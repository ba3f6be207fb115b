using System.Numerics;

namespace Inseq.Search;

/// <summary>
/// An upper bound on the length that the discovered states of a graph need, whatever the open ones turn out to be.
/// </summary>
/// <remarks>
/// <para>
/// It is Lemma 2 of docs/shortest.md without shared pairs. Each acting state chooses an edge to one successor, and one
/// more edge leads from * to the root. A word then takes two gaps for a test, one for a basic state, and a letter for
/// every two ends, where an odd node is one end and a closed tour is two. An open state counts as a test whose edge
/// leads to a node of its own.
/// </para>
/// <para>
/// The choices are tried in the order of a Gray code, which switches one test at a time. Invariant: the set of odd
/// states is that of the current choice. Sets of states are bits of a word.
/// </para>
/// <para>Cost: up to 2^tests steps, each constant unless the odd states alone fit. It allocates nothing.</para>
/// </remarks>
internal sealed class CheapBound(SmallGraph graph)
{
    private const int GapsOfBasic = 1;
    private const int GapsOfTest = 2;
    private const int EndsOfTour = 2;

    private readonly int[] tests = new int[graph.Capacity];

    /// <summary>The successor that each assigned state has chosen.</summary>
    private readonly int[] chosen = new int[graph.Capacity];

    /// <summary>True only if the discovered states fit in a word of this length. False says nothing.</summary>
    public bool Fits(int length)
    {
        ReadOnlySpan<int> low = graph.Low;
        ReadOnlySpan<int> high = graph.High;
        int assigned = graph.Assigned;
        int open = graph.Discovered - assigned;
        uint openStates = Only(graph.Discovered) - Only(assigned);

        // At first every state chooses its lesser successor.
        uint odd = Only(SmallGraph.Root) ^ openStates;
        int gaps = GapsOfTest * open;
        int testCount = 0;
        for (int state = 0; state < assigned; state++)
        {
            chosen[state] = low[state];
            if (low[state] == SmallGraph.Sink)
                continue;
            odd ^= Only(state) ^ Only(low[state]);
            if (low[state] == high[state])
            {
                gaps += GapsOfBasic;
                continue;
            }

            gaps += GapsOfTest;
            tests[testCount] = state;
            testCount++;
        }

        // Under every choice, * is odd, and so is the node that each open state leads to.
        int fixedEnds = 1 + open;
        int endsAllowed = (2 * (length - gaps)) - fixedEnds;
        return endsAllowed >= 0 && SomeChoiceFits(odd, testCount, endsAllowed);
    }

    private static uint Only(int state) => 1u << state;

    private static bool Contains(uint states, int state) => ((states >> state) & 1) != 0;

    /// <summary>The number of cycles that no other edge touches.</summary>
    private static int ClosedTours(ReadOnlySpan<int> edges)
    {
        int tours = 0;
        uint candidates = ActingAndEnteredOnce(edges);
        while (candidates != 0)
        {
            int start = BitOperations.TrailingZeroCount(candidates);
            int state = start;
            while (Contains(candidates, state))
            {
                candidates ^= Only(state);
                state = edges[state];
            }

            if (state == start)
                tours++;
        }

        return tours;
    }

    /// <summary>Only these states can be on a closed tour. The root never is, as * enters it.</summary>
    private static uint ActingAndEnteredOnce(ReadOnlySpan<int> edges)
    {
        uint acting = 0;
        uint entered = 0;
        uint enteredAgain = Only(SmallGraph.Root);
        for (int state = 0; state < edges.Length; state++)
        {
            if (edges[state] == SmallGraph.Sink)
                continue;
            uint target = Only(edges[state]);
            acting |= Only(state);
            enteredAgain |= entered & target;
            entered |= target;
        }

        return acting & entered & ~enteredAgain;
    }

    private bool SomeChoiceFits(uint odd, int testCount, int endsAllowed)
    {
        ReadOnlySpan<int> low = graph.Low;
        ReadOnlySpan<int> high = graph.High;
        Span<int> edges = chosen.AsSpan(0, graph.Assigned);
        uint choices = 1u << testCount;
        for (uint tried = 1; ; tried++)
        {
            int spareEnds = endsAllowed - BitOperations.PopCount(odd);
            if (spareEnds >= 0 && EndsOfTour * ClosedTours(edges) <= spareEnds)
                return true;
            if (tried == choices)
                return false;

            int test = tests[BitOperations.TrailingZeroCount(tried)];
            edges[test] = low[test] + high[test] - edges[test];
            odd ^= Only(low[test]) ^ Only(high[test]);
        }
    }
}
