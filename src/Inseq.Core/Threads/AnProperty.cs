namespace Inseq.Core;

/// <summary>
/// The a-n-property (Section 9): every run starts with exactly n times a, and the 2ⁿ series of replies lead to
/// 2ⁿ different residuals. The paper prints 2ⁿ − 1 in the definition, but uses 2ⁿ in its example and proof.
/// </summary>
/// <remarks>
/// <para>
/// In a minimal thread, different residuals are different states. So the check goes down from the root level by level,
/// for as long as all states of the level do a. Invariant: level i has 2ⁱ states, since two series of replies that
/// have met never part again. <c>S &lt;| a |&gt; D</c> has the a-1-property, and <c>a o S</c> has none.
/// </para>
/// <para>Cost: linear after minimising, since each level is twice as large as the one before.</para>
/// </remarks>
public static class AnProperty
{
    private const int NoDepth = 0;

    /// <summary>The n for which the thread has the a-n-property, or 0. There is at most one.</summary>
    public static int Depth(RegularThread thread, string a) => Depth(thread.Minimal(), root: 0, a);

    /// <summary>The same for the residual at one state of a thread, which must be minimal.</summary>
    public static int Depth(RegularThread minimal, int root, string a)
    {
        bool DoesA(int state) => minimal.Action(state) == a;

        HashSet<int> level = [root];
        int n = 0;
        while (level.All(DoesA))
        {
            HashSet<int> next = [.. minimal.SuccessorsOf(level)];
            if (next.Count < 2 * level.Count)
                return NoDepth;
            level = next;
            n++;
        }

        // Some run stops doing a here, so all must.
        if (level.Any(DoesA))
            return NoDepth;
        return n;
    }

    /// <summary>For each position of the code in turn, the n for which its thread has the a-n-property, or 0.</summary>
    public static IReadOnlyList<int> Depths(Code code, string a, CancellationToken cancellation = default)
    {
        RegularThread comb = Comb(code, a, cancellation).Minimal(cancellation);
        var depthOfState = new Dictionary<int, int>();
        var depths = new int[code.Length];
        int spine = 0;
        for (int i = 0; i < code.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int tooth = comb.Next(spine, true);
            if (!depthOfState.TryGetValue(tooth, out int depth))
            {
                depth = Depth(comb, tooth, a);
                depthOfState[tooth] = depth;
            }
            depths[i] = depth;
            spine = comb.Next(spine, false);
        }
        return depths;
    }

    /// <summary>
    /// The thread |X|_1 ⊴ a ⊵ (|X|_2 ⊴ a ⊵ (… ⊵ D)). It has the thread of every position as a residual, so one
    /// minimisation serves them all. The false replies run along its spine, and each true reply enters a tooth.
    /// </summary>
    private static RegularThread Comb(Code code, string a, CancellationToken cancellation)
    {
        return Unfolding.From(new CombPlace(Position: 1, OnSpine: true), MoveOf, cancellation);

        Move<CombPlace> MoveOf(CombPlace at)
        {
            if (!at.OnSpine)
                return PlainSemantics.Step(code, at.Position).Select(j => new CombPlace(j, OnSpine: false));

            var tooth = new CombPlace(at.Position, OnSpine: false);
            var rest = new CombPlace(at.Position + 1, OnSpine: at.Position < code.Length);
            return Move<CombPlace>.Act(tooth, a, rest);
        }
    }

    private readonly record struct CombPlace(int Position, bool OnSpine);
}
