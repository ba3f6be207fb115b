namespace Inseq.Core;

/// <summary>
/// The a-n-property (Section 9): every run starts with exactly n times a, and the 2ⁿ series of replies lead to
/// 2ⁿ different residuals. The paper prints 2ⁿ − 1 in the definition, but uses 2ⁿ in its example and proof.
/// </summary>
public static class AnProperty
{
    /// <summary>The n for which the thread has the a-n-property, or 0. There is at most one.</summary>
    public static int Depth(RegularThread thread, string a) => Depth(thread.Minimal(), 0, a);

    /// <summary>For each position of the code in turn, the n for which its thread has the a-n-property, or 0.</summary>
    public static IReadOnlyList<int> Depths(Code code, string a, CancellationToken cancellation = default)
    {
        // One thread that branches to every position is minimised once, in place of one thread for each.
        RegularThread all = Unfolding
            .From(
                (Position: 1, Branches: true),
                at =>
                    at.Branches
                        ? Move<(int, bool)>.Act((at.Position, false), a, (at.Position + 1, at.Position < code.Length))
                        : PlainSemantics.Step(code, at.Position).Select(j => (j, false)),
                cancellation
            )
            .Minimal(cancellation);
        var known = new Dictionary<int, int>();
        var depths = new int[code.Length];
        for (int j = 0, branch = 0; j < code.Length; j++, branch = all.Next(branch, false))
        {
            cancellation.ThrowIfCancellationRequested();
            int state = all.Next(branch, true);
            depths[j] = known.TryGetValue(state, out int depth) ? depth : known[state] = Depth(all, state, a);
        }
        return depths;
    }

    internal static int Depth(RegularThread minimal, int root, string a)
    {
        HashSet<int> level = [root];
        int n = 0;
        for (; level.All(state => minimal.Action(state) == a); n++)
        {
            HashSet<int> next = [.. level.SelectMany(minimal.OutEdges).Select(edge => edge.Target)];
            if (next.Count < 2 * level.Count)
                return 0;
            level = next;
        }
        return level.Any(state => minimal.Action(state) == a) ? 0 : n;
    }
}
