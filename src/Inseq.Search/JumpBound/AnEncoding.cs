using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>
/// Has some code in C_k of at most this length the a-n-property? The cells of the tree are labelled with the height
/// behind them, and no cell is entered twice. Position 0 stands for everything outside the code. With any number of
/// other actions, each leaf takes one of its own. With a limit, every two leaves need a run that tells them apart.
/// No jump leads to a jump the other way, which it could skip or, in a loop, replace by #.
/// </summary>
internal sealed class AnEncoding
{
    private readonly int length,
        depth;
    private readonly int? otherActions;
    private readonly Dictionary<Instruction, int>[] instructions;
    private readonly int[][] heights;
    private readonly int[] isStart;

    public AnEncoding(int k, int n, int length, int? otherActions)
    {
        (this.length, depth, this.otherActions) = (length, n, otherActions);
        List<Instruction> alphabet = otherActions is { } limit
            ? Instruction.Alphabet(1 + Math.Min(limit, length), Math.Min(k, length))
            :
            [
                JumpBound.Leaf(0),
                JumpBound.Test(backward: false),
                JumpBound.Test(backward: true),
                .. Instruction.Alphabet(0, Math.Min(k, length)).Where(u => u.IsJump),
            ];
        instructions =
        [
            new() { [Instruction.Abort] = Cnf.True },
            .. Positions.Select(_ => alphabet.ToDictionary(u => u, _ => Cnf.Variable())),
        ];
        heights = [.. instructions.Select(_ => Cnf.Variables(n + 1))];
        isStart = [Cnf.False, .. Cnf.Variables(length)];
        Cnf.Add(isStart);

        List<int>[] entries = [.. isStart.Select(start => new List<int> { start })];
        int[] isLeaf = Cnf.Variables(length + 1);
        for (int j = 0; j <= length; j++)
        {
            Cnf.Add([.. instructions[j].Values]);
            Cnf.AtMostOne(instructions[j].Values);
            Cnf.AtMostOne(heights[j]);
            Cnf.Add(-isStart[j], heights[j][n]);
            foreach ((Instruction u, int chosen) in instructions[j])
                Descend(j, u, chosen, entries, isLeaf);
        }

        Array.ForEach(entries, Cnf.AtMostOne);
        if (otherActions is not null)
            KeepApart(isLeaf);
    }

    public Cnf Cnf { get; } = new();

    private IEnumerable<int> Positions => Enumerable.Range(1, length);

    public (Code Code, int Start) Decode(Predicate<int> holds)
    {
        int leaves = 0;
        Instruction At(int j) =>
            otherActions is not null || heights[j].Skip(1).Any(holds.Invoke)
                ? instructions[j].First(choice => holds(choice.Value)).Key
            : holds(heights[j][0]) ? JumpBound.Leaf(leaves++)
            : Instruction.Abort;
        return (new Code(Positions.Select(At)), Array.FindIndex(isStart, holds));
    }

    private int Target(int j, int offset) => j + offset >= 1 && j + offset <= length ? j + offset : 0;

    private void Descend(int j, Instruction u, int chosen, List<int>[] entries, int[] isLeaf)
    {
        bool branches = u.Action == JumpBound.A && u.Kind.IsTest;
        int[] targets =
            u.IsJump ? [Target(j, u.Offset(true))]
            : branches ? [Target(j, u.Offset(true)), Target(j, u.Offset(false))]
            : [];
        foreach (int target in targets)
        {
            int taken = Cnf.Variable();
            entries[target].Add(taken);
            for (int h = 1; h <= depth; h++)
            {
                Cnf.Add(-chosen, -heights[j][h], taken);
                Cnf.Add(-chosen, -heights[j][h], heights[target][branches ? h - 1 : h]);
            }

            Cnf.Add(-chosen, -heights[j][branches ? 1 : 0], branches ? isLeaf[target] : heights[target][0]);
        }

        for (int h = 1; h <= depth && targets.Length == 0; h++)
            Cnf.Add(-chosen, -heights[j][h]);
        if (u.Action == JumpBound.A || (u.IsJump && otherActions is null))
            Cnf.Add(-chosen, -heights[j][0]);
        foreach (
            (_, int opposite) in u.IsJump
                ? instructions[targets[0]].Where(choice => choice.Key.Kind == u.Kind.Reversed)
                : []
        )
            Cnf.Add(-chosen, -opposite);
    }

    /// <summary>Two positions differ within d actions. Code of length L has at most L + 1 states, so by Appendix B, d = L is enough.</summary>
    private void KeepApart(int[] isLeaf)
    {
        int[] cells = [0, .. Positions];
        Dictionary<int, int>[] jumps =
        [
            .. cells.Select(j =>
                instructions[j]
                    .Where(choice => choice.Key.IsJump)
                    .ToDictionary(choice => choice.Key.Offset(true), choice => choice.Value)
            ),
        ];
        Dictionary<string, int>[] shows =
        [
            .. cells.Select(j => Implied(j, u => !u.IsJump, u => u.Acts ? u.Action : u.ToString())),
        ];
        Dictionary<int, int>[][] moves =
        [
            .. new[] { true, false }.Select(reply =>
                cells.Select(j => Implied(j, u => u.Acts, u => Target(j, u.Offset(reply)))).ToArray()
            ),
        ];
        (int P, int Q)[] pairs = [.. from p in cells from q in cells where p < q select (p, q)];
        var alike = pairs.ToDictionary(pair => pair, _ => Cnf.Variable());
        foreach ((int p, int q) in pairs)
        {
            foreach ((string shown, int literal) in shows[p])
                Cnf.Add(-literal, -shows[q].GetValueOrDefault(shown, Cnf.False), alike[(p, q)]);
        }

        Dictionary<(int, int), int> sooner = [];
        static int Differ(Dictionary<(int, int), int> level, int p, int q) =>
            level.GetValueOrDefault((Math.Min(p, q), Math.Max(p, q)), Cnf.False);
        for (int d = 1; d <= length; d++)
        {
            var level = pairs.ToDictionary(pair => pair, _ => Cnf.Variable());
            foreach (((int p, int q), int differ) in level)
            {
                foreach ((int from, int other) in new[] { (p, q), (q, p) })
                {
                    foreach ((int offset, int jump) in jumps[from])
                        Cnf.Add(-differ, -jump, Differ(level, Target(from, offset), other));
                }

                int[] byReply = Cnf.Variables(2);
                Cnf.Add([-differ, -alike[(p, q)], .. byReply]);
                for (int reply = 0; reply < 2; reply++)
                {
                    Cnf.Add(-byReply[reply], -shows[p].GetValueOrDefault("!", Cnf.False));
                    Cnf.Add(-byReply[reply], -shows[p]["#"]);
                    foreach (
                        (KeyValuePair<int, int> left, KeyValuePair<int, int> right) in moves[reply]
                            [p]
                            .SelectMany(left => moves[reply][q].Select(right => (left, right)))
                    )
                        Cnf.Add(-byReply[reply], -left.Value, -right.Value, Differ(sooner, left.Key, right.Key));
                }
            }

            sooner = level;
        }

        foreach ((int p, int q) in pairs)
            Cnf.Add(-isLeaf[p], -isLeaf[q], sooner[(p, q)]);
    }

    /// <summary>For each value of a feature, a literal that holds when the instruction at j has that value.</summary>
    private Dictionary<T, int> Implied<T>(int j, Func<Instruction, bool> applies, Func<Instruction, T> feature)
        where T : notnull =>
        instructions[j]
            .Where(choice => applies(choice.Key))
            .GroupBy(choice => feature(choice.Key))
            .ToDictionary(
                group => group.Key,
                group =>
                {
                    int literal = Cnf.Variable();
                    foreach ((_, int chosen) in group)
                        Cnf.Add(-chosen, literal);
                    return literal;
                }
            );
}
