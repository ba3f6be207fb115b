using Inseq.Kernel.Definitions;

namespace Inseq.Kernel.Shortest;

/// <summary>
/// All pairs of a minimal thread. They are numbered in ascending order, after the n letters.
/// <para>A window for a test s with successors t and f is <c>s t f</c> or <c>s f t</c>, and for a basic state with
/// successor t it is <c>s t</c>; each may be reversed. So s can use {s,t}, {s,f} and {t,f}, or {s,t} alone.</para>
/// </summary>
internal sealed class Pairs
{
    private readonly Dictionary<(int U, int V), Pair> byLetters = [];
    private readonly List<Pair>[] atLetter;

    public Pairs(RegularThread thread)
    {
        Thread = thread;
        atLetter = [.. thread.States.Select(_ => new List<Pair>())];
        Dictionary<(int U, int V), List<int>> users = FindUsers();
        foreach ((int u, int v) in users.Keys.Order())
            Add(u, v, [.. users[(u, v)]]);
    }

    public RegularThread Thread { get; }

    public List<Pair> All { get; } = [];

    public Pair Between(int letter, int other) => byLetters[Ordered(letter, other)];

    public Pair Numbered(int number) => All[number - Thread.StateCount];

    /// <summary>The pairs that hold the letter.</summary>
    public List<Pair> At(int letter) => atLetter[letter];

    public IEnumerable<Pair> UsableBy(int state) => Usable(state).Select(letters => byLetters[letters]);

    private static (int U, int V) Ordered(int letter, int other) => (Math.Min(letter, other), Math.Max(letter, other));

    private HashSet<(int U, int V)> Usable(int s)
    {
        int t = Thread[s].OnTrue;
        int f = Thread[s].OnFalse;
        if (Thread[s].IsTest)
            return [Ordered(s, t), Ordered(s, f), Ordered(t, f)];
        if (Thread[s].Label.IsAction)
            return [Ordered(s, t)];
        return [];
    }

    private Dictionary<(int U, int V), List<int>> FindUsers()
    {
        var users = new Dictionary<(int U, int V), List<int>>();
        for (int state = 0; state < Thread.StateCount; state++)
        {
            foreach ((int U, int V) letters in Usable(state))
            {
                users.TryAdd(letters, []);
                users[letters].Add(state);
            }
        }

        return users;
    }

    private void Add(int u, int v, int[] users)
    {
        int[] tests = Array.FindAll(users, state => Thread[state].IsTest);
        var pair = new Pair(u, v, Thread.StateCount + All.Count, users, tests);
        All.Add(pair);
        byLetters[(u, v)] = pair;
        atLetter[u].Add(pair);
        if (v != u)
            atLetter[v].Add(pair);
    }
}
