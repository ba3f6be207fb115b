using Inseq.Core;

namespace Inseq.Search;

/// <summary>Finds hard threads by changing one equation at a time. It gives the exhaustive search its first record.</summary>
internal static class HillClimbing
{
    private const int Seed = 1;

    public static HardThread Climb(int k, int n, int steps, CancellationToken cancellation)
    {
        var random = new Random(Seed);
        var equations = new Move<int>[n];
        Move<int> Any(int s) =>
            random.Next(2 * n) == 0
                ? Move<int>.S
                : Move<int>.Act(
                    random.Next(3) == 0 ? s : random.Next(n),
                    ActionName.Standard(random.Next(Math.Min(k, n))),
                    random.Next(n)
                );

        HardThread best = HardThread.Exact(RegularThread.S);
        for (int step = 0, current = 0; step < steps && !cancellation.IsCancellationRequested; step++)
        {
            int s = random.Next(n);
            Move<int> old = equations[s];
            equations[s] =
                old.Action is { } action && random.Next(2) == 0
                    ? Move<int>.Act(old.OnFalse, action, random.Next(3) == 0 ? s : random.Next(n))
                    : Any(s);
            RegularThread thread = Unfolding
                .From(0, state => equations[state], CancellationToken.None)
                .Minimal(CancellationToken.None);

            // The compiler is cheap, and rules out most steps downhill.
            int wanted = current - (random.Next(200) == 0 ? 1 : 0);
            if (
                Compiler.WordFor(thread).Count >= wanted
                && HardThread.Exact(thread) is var candidate
                && candidate.Needs >= wanted
            )
                (current, best) = (candidate.Needs, candidate.Needs > best.Needs ? candidate : best);
            else
                equations[s] = old;
        }

        return best;
    }
}
