using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Numbers the pairs of letters that some window can use, in ascending order, and knows which states can use each.
/// Certificates refer to these numbers.
/// <para>
/// A test s with successors t and f can use the three sides of a triangle: {s,t}, {s,f} and {t,f}. A basic state can
/// use only the first. Side i of state s has the number 3s + i. One sort of all sides brings those of a pair together.
/// </para>
/// </summary>
internal readonly struct PairIndex
{
    private const int Sides = 3;
    private const int ToTrue = 0;
    private const int ToFalse = 1;
    private const int BetweenSuccessors = 2;

    private readonly LetterPair[] pairs;
    private readonly int[] pairOfSide;

    // The users of pair p run from firstUser[p] to firstUser[p + 1].
    private readonly int[] users;
    private readonly int[] firstUser;

    public PairIndex(RegularThread thread)
    {
        int[] sides = UsableSides(thread);
        long[] keys = Array.ConvertAll(sides, side => SortKey(PairOf(thread, side)));
        Array.Sort(keys, sides);

        var pairList = new List<LetterPair>();
        var userList = new List<int>();
        var firstUserList = new List<int>();
        pairOfSide = new int[Sides * thread.StateCount];
        for (int i = 0; i < sides.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
            {
                pairList.Add(PairOf(keys[i]));
                firstUserList.Add(userList.Count);
            }

            pairOfSide[sides[i]] = pairList.Count - 1;
            if (!RepeatsAnotherSide(thread, sides[i]))
                userList.Add(sides[i] / Sides);
        }

        pairs = [.. pairList];
        users = [.. userList];
        firstUser = [.. firstUserList, userList.Count];
    }

    public ReadOnlySpan<LetterPair> Pairs => pairs;

    /// <summary>The states whose window can use the pair.</summary>
    public ReadOnlySpan<int> Users(int pair) => users.AsSpan(firstUser[pair], firstUser[pair + 1] - firstUser[pair]);

    /// <summary>For a test s with successors t and f: {s,t}, {s,f} and {t,f}.</summary>
    public ReadOnlySpan<int> PairsOf(int test) => pairOfSide.AsSpan(Sides * test, Sides);

    /// <summary>The pair of a test and its successor on that reply.</summary>
    public int PairWithSuccessor(int test, bool reply) => pairOfSide[(Sides * test) + (reply ? ToTrue : ToFalse)];

    public int PairOfSuccessors(int test) => pairOfSide[(Sides * test) + BetweenSuccessors];

    private static int[] UsableSides(RegularThread thread)
    {
        var sides = new List<int>(Sides * thread.StateCount);
        for (int state = 0; state < thread.StateCount; state++)
        {
            if (thread.Acts(state))
                sides.Add((Sides * state) + ToTrue);
            if (thread.IsTest(state))
            {
                sides.Add((Sides * state) + ToFalse);
                sides.Add((Sides * state) + BetweenSuccessors);
            }
        }

        return [.. sides];
    }

    private static LetterPair PairOf(RegularThread thread, int side)
    {
        int state = side / Sides;
        return (side % Sides) switch
        {
            ToTrue => Unordered(state, thread.Next(state, true)),
            ToFalse => Unordered(state, thread.Next(state, false)),
            _ => Unordered(thread.Next(state, true), thread.Next(state, false)),
        };
    }

    /// <summary>A test that loops on itself has one pair as two of its sides, and is listed as its user once.</summary>
    private static bool RepeatsAnotherSide(RegularThread thread, int side)
    {
        if (side % Sides != BetweenSuccessors)
            return false;
        int test = side / Sides;
        return thread.Next(test, true) == test || thread.Next(test, false) == test;
    }

    private static LetterPair Unordered(int letter, int other) => new(Math.Min(letter, other), Math.Max(letter, other));

    private static long SortKey(LetterPair pair) => ((long)pair.U << 32) | (uint)pair.V;

    private static LetterPair PairOf(long sortKey) => new((int)(sortKey >> 32), (int)sortKey);
}
