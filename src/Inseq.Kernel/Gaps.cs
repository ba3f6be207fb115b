namespace Inseq.Kernel;

/// <summary>
/// The windows of a minimal thread, and the gaps that they need (docs/shortest.md). A pair is two letters, the lesser
/// first; pairs are numbered in ascending order. Variable s is true if test s has its true successor in the middle of its
/// window. Variable n + p is true if pair p has a spare gap.
/// </summary>
internal sealed class Gaps
{
    private readonly Dictionary<(int, int), int> numbers;

    public Gaps(Automaton thread)
    {
        Thread = thread;
        ILookup<(int, int), int> users = Enumerable
            .Range(0, Letters)
            .SelectMany(s => PairsOf(s).Select(pair => (pair, s)))
            .ToLookup(use => use.pair, use => use.s);
        Pairs = [.. users.Select(group => group.Key).Order()];
        Users = [.. Pairs.Select(pair => users[pair].ToArray())];
        numbers = Pairs.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        PairsAt = Pairs
            .Index()
            .SelectMany(entry =>
                new[] { entry.Item.U, entry.Item.V }.Distinct().Select(letter => (letter, entry.Index))
            )
            .ToLookup(end => end.letter, end => end.Index);
    }

    public Automaton Thread { get; }

    public int Letters => Thread.States.Length;

    public (int U, int V)[] Pairs { get; }

    /// <summary>For each pair, the states whose window can use it.</summary>
    public int[][] Users { get; }

    public ILookup<int, int> PairsAt { get; }

    /// <summary>Whether no other state can use any pair of this one.</summary>
    public bool IsAlone(int s) => PairsOf(s).All(pair => Users[numbers[pair]].Length == 1);

    /// <summary>The variables that the pair's gaps depend on.</summary>
    public int[] Variables(int pair) =>
        Users[pair].Where(s => Thread[s].IsTest).ToArray() is var tests && tests.Length > 1
            ? [.. tests, Letters + pair]
            : tests;

    /// <summary>The arms in the pair's gaps: the middle letter that each starts from, and the pair of its window's other arm.</summary>
    public (int Middle, int OtherPair)[] Arms(int pair, Func<int, bool> value) =>
        [
            .. from window in Users[pair]
                .Where(s => Thread[s].IsTest)
                .Select(s => (Middle: Thread[s].Next(value(s)), Ends: Pair(s, Thread[s].Next(!value(s)))))
                .Distinct()
            from ends in new[] { window.Ends, (U: window.Ends.V, V: window.Ends.U) }
            where Pair(window.Middle, ends.U) == Pairs[pair]
            select (window.Middle, numbers[Pair(window.Middle, ends.V)]),
        ];

    /// <summary>A gap holds one arm from either side, and serves any basic instruction.</summary>
    public int Count(int pair, Func<int, bool> value) =>
        Arms(pair, value)
            .CountBy(arm => arm.Middle)
            .Select(side => side.Value)
            .Append(Users[pair].Any(s => !Thread[s].IsTest) ? 1 : 0)
            .Max() + (Variables(pair).Length > 1 && value(Letters + pair) ? 1 : 0);

    private static (int U, int V) Pair(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private IEnumerable<(int, int)> PairsOf(int s) =>
        Thread[s] switch
        {
            { IsTest: true, OnTrue: var t, OnFalse: var f } => new[] { Pair(s, t), Pair(s, f), Pair(t, f) }.Distinct(),
            { Acts: true, OnTrue: var t } => [Pair(s, t)],
            _ => [],
        };
}
