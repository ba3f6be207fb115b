using System.Numerics;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// A thread without its actions and without the order of its replies, which is all that its shortest length depends on.
/// It is built state by state in breadth-first order: the first <see cref="Assigned"/> states have their successors, and
/// the rest of those <see cref="Discovered"/> are open. Nothing here allocates, except to make a thread.
/// </summary>
internal sealed class SmallGraph(int capacity)
{
    /// <summary>Both successors of S and of D.</summary>
    public const int Sink = -1;

    private readonly int[] low = new int[capacity],
        high = new int[capacity],
        tests = new int[capacity];
    private readonly int[] renamed = new int[capacity],
        original = new int[capacity];

    public int Assigned { get; private set; }

    public int Discovered { get; private set; } = 1;

    public int Sinks { get; private set; }

    public bool IsComplete => Assigned == Discovered;

    /// <summary>The same on every machine, since it decides which part of a search a graph belongs to.</summary>
    public uint Fingerprint
    {
        get
        {
            uint hash = 0;
            for (int s = 0; s < Assigned; s++)
                hash = (BitOperations.RotateLeft(hash, 13) ^ (uint)Code(low[s], high[s])) * 0x9E3779B1;
            return hash >> 12;
        }
    }

    /// <summary>Gives the next state its successors, the lesser first.</summary>
    public void Push(int first, int second)
    {
        (low[Assigned], high[Assigned]) = (first, second);
        (Assigned, Discovered, Sinks) = (
            Assigned + 1,
            Math.Max(Discovered, second + 1),
            Sinks + (first == Sink ? 1 : 0)
        );
    }

    public void Pop(int discovered) => (Sinks, Discovered) = (Sinks - (low[--Assigned] == Sink ? 1 : 0), discovered);

    /// <summary>
    /// Whether the discovered states surely fit in a word of this length, whatever the open ones turn out to be. It
    /// tries every choice of edges without sharing pairs, and takes each open state as a test whose edge leads nowhere.
    /// </summary>
    public bool Fits(int length)
    {
        int open = Discovered - Assigned,
            testCount = 0,
            gaps = 2 * open;
        uint odd = 1u ^ (((1u << open) - 1) << Assigned);
        for (int s = 0; s < Assigned; s++)
        {
            if (low[s] == Sink)
                continue;
            odd ^= (1u << s) ^ (1u << low[s]);
            gaps += low[s] == high[s] ? 1 : 2;
            if (low[s] != high[s])
                tests[testCount++] = s;
        }

        int oddAllowed = (2 * (length - gaps)) - open - 1;
        uint switched = 0;
        for (uint step = 1; oddAllowed >= 0; step++)
        {
            if (
                BitOperations.PopCount(odd) is var count
                && count <= oddAllowed
                && count + (2 * Tours(switched)) <= oddAllowed
            )
                return true;
            if (step >> testCount != 0)
                break;

            // A Gray code switches one test at a time.
            int test = tests[BitOperations.TrailingZeroCount(step)];
            odd ^= (1u << low[test]) ^ (1u << high[test]);
            switched ^= 1u << test;
        }

        return false;
    }

    /// <summary>A state that discovers two others can number them either way. This says that no such choice gives a lesser list of successors.</summary>
    public bool IsCanonical()
    {
        Array.Fill(renamed, -1);
        renamed[0] = original[0] = 0;
        return !HasLesserNumbering(0, 1);
    }

    /// <summary>A minimal thread over k actions that has this complete graph; null if there is none.</summary>
    public RegularThread? Labelled(int k)
    {
        // Each digit picks an action and the order of the replies. Counting starts from actions that are spread out.
        int actions = Math.Min(k, Assigned);
        int[] radices =
        [
            .. Enumerable
                .Range(0, Assigned)
                .Select(s =>
                    low[s] == Sink ? 1
                    : low[s] == high[s] ? actions
                    : 2 * actions
                ),
        ];
        var digits = new int[Assigned];
        for (int carry = 0; carry >= 0; )
        {
            int firstSink = Array.IndexOf(low, Sink);
            RegularThread thread = Unfolding.From(0, s => low[s] == Sink
                    ? s == firstSink
                        ? Move<int>.S
                        : Move<int>.D
                    : Move<int>.Act(
                        digits[s] < actions ? low[s] : high[s],
                        ActionName.Standard((s + digits[s]) % actions),
                        digits[s] < actions ? high[s] : low[s]
                    ));
            if (thread.Minimal().StateCount == Assigned)
                return thread.Minimal();
            for (carry = Assigned - 1; carry >= 0 && ++digits[carry] == radices[carry]; carry--)
                digits[carry] = 0;
        }

        return null;
    }

    private static int Code(int first, int second) => (Math.Min(first, second) << 8) + Math.Max(first, second);

    /// <summary>The cycles that no other edge touches.</summary>
    private int Tours(uint switched)
    {
        int Edge(int s) => ((switched >> s) & 1) == 0 ? low[s] : high[s];

        uint once = 0,
            twice = 1,
            acting = 0;
        for (int s = 0; s < Assigned; s++)
        {
            if (low[s] != Sink)
                (twice, once, acting) = (twice | (once & (1u << Edge(s))), once | (1u << Edge(s)), acting | (1u << s));
        }

        int tours = 0;
        for (uint lonely = once & ~twice & acting; lonely != 0; )
        {
            int start = BitOperations.TrailingZeroCount(lonely),
                s = start;
            for (; ((lonely >> s) & 1) == 1; s = Edge(s))
                lonely ^= 1u << s;
            tours += s == start ? 1 : 0;
        }

        return tours;
    }

    private bool HasLesserNumbering(int next, int numbered)
    {
        if (next == numbered || next == Assigned || original[next] >= Assigned)
            return false;
        (int first, int second) = (low[original[next]], high[original[next]]);
        return IsLesserWith(first, second, next, numbered)
            || (
                first != second
                && renamed[first] < 0
                && renamed[second] < 0
                && IsLesserWith(second, first, next, numbered)
            );
    }

    private bool IsLesserWith(int first, int second, int next, int numbered)
    {
        int count = numbered;
        int Number(int s) =>
            s == Sink ? Sink
            : renamed[s] >= 0 ? renamed[s]
            : renamed[original[count] = s] = count++;

        int order = Code(Number(first), Number(second)).CompareTo(Code(low[next], high[next]));
        bool lesser = order < 0 || (order == 0 && HasLesserNumbering(next + 1, count));
        while (count > numbered)
            renamed[original[--count]] = -1;
        return lesser;
    }
}
