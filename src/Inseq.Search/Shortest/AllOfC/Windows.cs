using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The choices that fix a word's length, for a minimal thread of n states (docs/shortest.md). Variable s says whether
/// the middle of test s's window is its true successor. The window has two arms, from the middle to each end, and each
/// lies in a gap of some pair of letters. A gap has room for one arm from either side, which is how windows share
/// letters. Variable n + p gives pair p one more gap than it needs.
/// </summary>
internal sealed class Windows
{
    private readonly (int U, int V)[] pairs;
    private readonly int[] starts,
        users,
        pairsOfState;
    private readonly Lazy<ILookup<int, int>> pairsAtLetter;

    public Windows(RegularThread thread)
    {
        Thread = thread;
        int[] corners =
        [
            .. Enumerable
                .Range(0, 3 * thread.StateCount)
                .Where(i => i % 3 == 0 ? thread.Acts(i / 3) : thread.IsTest(i / 3)),
        ];
        long[] keys = Array.ConvertAll(corners, i =>
            Key(i % 3 == 2 ? thread.Next(i / 3, true) : i / 3, thread.Next(i / 3, i % 3 == 0))
        );
        Array.Sort(keys, corners);

        pairsOfState = new int[3 * thread.StateCount];
        (List<(int, int)> found, List<int> firsts, List<int> states) = ([], [], []);
        for (int i = 0; i < keys.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
            {
                found.Add(((int)(keys[i] >> 32), (int)keys[i]));
                firsts.Add(states.Count);
            }

            // A test that loops on itself has one pair twice, and is listed once.
            int s = corners[i] / 3;
            pairsOfState[corners[i]] = found.Count - 1;
            if (corners[i] % 3 < 2 || (thread.Next(s, true) != s && thread.Next(s, false) != s))
                states.Add(s);
        }

        (pairs, starts, users) = ([.. found], [.. firsts, states.Count], [.. states]);
        pairsAtLetter = new(() =>
            Enumerable
                .Range(0, 2 * pairs.Length)
                .ToLookup(i => i % 2 == 0 ? pairs[i / 2].U : pairs[i / 2].V, i => i / 2)
        );
    }

    public RegularThread Thread { get; }

    public int StateCount => Thread.StateCount;

    /// <summary>The pairs that some window can use, in ascending order, each with U ≤ V.</summary>
    public ReadOnlySpan<(int U, int V)> Pairs => pairs;

    public int VariableCount => StateCount + pairs.Length;

    /// <summary>The states whose window can use the pair.</summary>
    public ReadOnlySpan<int> Users(int pair) => users.AsSpan(starts[pair], starts[pair + 1] - starts[pair]);

    /// <summary>For a test with successors t and f: {s,t}, {s,f} and {t,f}.</summary>
    public ReadOnlySpan<int> PairsOf(int test) => pairsOfState.AsSpan(3 * test, 3);

    public IEnumerable<int> PairsAt(int letter) => pairsAtLetter.Value[letter];

    /// <summary>What the number of the pair's gaps depends on. A spare gap can only help where two tests could share one.</summary>
    public List<int> Variables(int pair)
    {
        List<int> variables = [.. Users(pair)];
        variables.RemoveAll(s => !Thread.IsTest(s));
        if (variables.Count > 1)
            variables.Add(StateCount + pair);
        return variables;
    }

    /// <summary>Whether no other state can use any of the test's pairs.</summary>
    public bool IsAlone(int test) =>
        PairsOf(test) is [var p, var q, var r] && Users(p).Length + Users(q).Length + Users(r).Length == 3;

    public int Gaps(int pair, bool[] values)
    {
        int fromU = 0,
            fromV = 0,
            basic = 0;
        foreach (int s in Users(pair))
        {
            if (!Thread.IsTest(s))
                basic = 1;
            else if (!RepeatsTwin(s, values) && Arms(s, values) is var (near, far))
                (Thread.Next(s, values[s]) == pairs[pair].U ? ref fromU : ref fromV) +=
                    (near == pair ? 1 : 0) + (far == pair ? 1 : 0);
        }

        return Math.Max(basic, Math.Max(fromU, fromV)) + (values[StateCount + pair] ? 1 : 0);
    }

    /// <summary>The letters at which a trail must end.</summary>
    public bool[] OddLetters(bool[] values)
    {
        var odd = new bool[StateCount];
        odd[0] = true;
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            bool toggles = Gaps(pair, values) % 2 == 1;
            odd[pairs[pair].U] ^= toggles;
            odd[pairs[pair].V] ^= toggles;
        }

        return odd;
    }

    /// <summary>The shortest word for these choices, and the closed tours that lengthen it, up to a number of variables.</summary>
    public List<int> ToWord(bool[] values, List<Tour> tours, int tourSize)
    {
        int[] gaps = [.. Enumerable.Range(0, pairs.Length).Select(pair => Gaps(pair, values))];
        var trails = new Trails(StateCount, gaps.Sum());
        var freeHalf = new int[2 * pairs.Length];
        List<int> pairOfGap = [-1];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            (freeHalf[2 * pair], freeHalf[(2 * pair) + 1]) = (2 * pairOfGap.Count, (2 * pairOfGap.Count) + 1);
            for (int i = 0; i < gaps[pair]; i++)
            {
                trails.Gap(pairs[pair].U, pairs[pair].V);
                pairOfGap.Add(pair);
            }
        }

        int Take(int pair, int middle) => (freeHalf[(2 * pair) + (middle == pairs[pair].U ? 0 : 1)] += 2) - 2;
        for (int s = 0; s < StateCount; s++)
        {
            if (Thread.IsTest(s) && !RepeatsTwin(s, values) && Arms(s, values) is var (near, far))
                trails.Tie(Take(near, Thread.Next(s, values[s])), Take(far, Thread.Next(s, values[s])));
        }

        return trails.ToWord(halves =>
        {
            if (
                halves.Count <= 2 * tourSize
                && Tour.Through(
                    this,
                    [.. halves.Where(h => !h.Tied).Select(h => h.Letter)],
                    [.. halves.Select(h => pairOfGap[h.Half / 2])],
                    values,
                    tourSize
                )
                    is { } tour
            )
            {
                tours.Add(tour);
            }
        });
    }

    private static long Key(int u, int v) => ((long)Math.Min(u, v) << 32) | (uint)Math.Max(u, v);

    private (int Near, int Far) Arms(int test, bool[] values) =>
        (pairsOfState[(3 * test) + (values[test] ? 0 : 1)], pairsOfState[(3 * test) + 2]);

    /// <summary>The letters s m o can be the window of both s and o. They count for the lesser.</summary>
    private bool RepeatsTwin(int s, bool[] values) =>
        Thread.Next(s, !values[s]) is var o
        && o < s
        && Thread.IsTest(o)
        && Thread.Next(o, !values[o]) == s
        && Thread.Next(o, values[o]) == Thread.Next(s, values[s]);
}
