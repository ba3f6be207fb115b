using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// Asks Z3 for small values of the unknowns that make a law false. They prove nothing until they are replayed.
/// </summary>
/// <param name="theory">Has the unknowns.</param>
/// <param name="sizes">Their lengths and numbers of states, which must stay small enough to be read.</param>
/// <param name="integers">The unknown integers, which may be large.</param>
[Experimental(Plumbing.Id)]
public sealed class Refutation(Theory theory, IReadOnlyList<IntTerm> sizes, IReadOnlyList<IntTerm> integers)
{
    private const int LargestSize = 100_000;

    /// <summary>A run may take so many jumps of unknown code before each action, or to its end.</summary>
    private const int UnknownJumps = 2;

    private const int MostJumps = 24;

    /// <summary>The numbers of actions after which the threads should differ, as they are tried.</summary>
    private static readonly int[] Depths = [0, 1, 3];

    /// <summary>The time for one counterexample, with the search for a smaller one.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <summary>Values that meet the premises, and not the statement. Null if Z3 finds none in time.</summary>
    public T? Against<T>(
        BoolTerm statement,
        Assumptions premises,
        Func<Solution, T> read,
        CancellationToken cancellation
    )
        where T : class => Search([_ => statement], premises, read, cancellation);

    /// <summary>Values for which a short run tells the threads apart. Null if Z3 finds none in time.</summary>
    /// <remarks>
    /// A model of a failed obligation is not enough, since control may never come to the states in it. So this asks for
    /// a whole run. Its jumps can be of any length, which is what a search through short code cannot try.
    /// </remarks>
    public T? Against<T>(
        SymbolicThread left,
        SymbolicThread right,
        Assumptions premises,
        Func<Solution, T> read,
        CancellationToken cancellation
    )
        where T : class
    {
        Func<Theory, BoolTerm> AlikeFor(int depth) => scratch => Differ(left, right, depth, scratch).Not();
        return Search(Depths.Select(AlikeFor), premises, read, cancellation);
    }

    private static BoolTerm Differ(SymbolicThread left, SymbolicThread right, int depth, Theory scratch)
    {
        Side[] sides = [new(left, left.Landmarks, scratch), new(right, right.Landmarks, scratch)];
        SymbolicState Settled(Side side, IntTerm state)
        {
            int jumps = Math.Min(side.Landmarks.Jumps + UnknownJumps, MostJumps);
            return side.Thread[side.AfterJumps(state, jumps, scratch)];
        }

        SymbolicState[] now = Array.ConvertAll(sides, side => Settled(side, side.Thread.Start));
        List<BoolTerm> differences = [];
        List<BoolTerm> bothActed = [];
        for (int step = 0; ; step++)
        {
            BoolTerm haveSettled = BoolTerm.All(now.Select(state => state.Does(Deed.Jumps).Not()));
            differences.Add(BoolTerm.All([.. bothActed, haveSettled, now[0].StartsLike(now[1]).Not()]));
            if (step == depth)
                return BoolTerm.Any(differences);

            BoolTerm reply = scratch.NewInteger("reply").EqualTo(1);
            bothActed.AddRange(now.Select(state => state.Does(Deed.Acts)));
            now = [.. sides.Zip(now, (side, state) => Settled(side, IntTerm.If(reply, state.OnTrue, state.OnFalse)))];
        }
    }

    private T? Search<T>(
        IEnumerable<Func<Theory, BoolTerm>> statements,
        Assumptions premises,
        Func<Solution, T> read,
        CancellationToken cancellation
    )
        where T : class
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Patience);
        var prover = new Prover(limit.Token);
        Found<T>? smallest = null;
        try
        {
            foreach (Func<Theory, BoolTerm> statement in statements.TakeWhile(_ => smallest is null))
            {
                foreach (Found<T> found in EverSmaller(statement, premises, read, prover))
                    smallest = found;
            }
        }
        catch (Exception stop) when (stop is UndecidedException or OperationCanceledException)
        {
            // What has been found so far will do.
        }
        return smallest?.Values;
    }

    /// <summary>
    /// Halves the range in which the least weight lies: the sum of the sizes, and of the integers' places in the order
    /// 0, 1, -1, 2, ….
    /// </summary>
    private IEnumerable<Found<T>> EverSmaller<T>(
        Func<Theory, BoolTerm> statementIn,
        Assumptions premises,
        Func<Solution, T> read,
        Prover prover
    )
    {
        Theory scratch = theory.Scratch();
        BoolTerm statement = statementIn(scratch);
        IntTerm weight = scratch.Named(
            "weight",
            IntTerm.Sum([.. sizes, .. integers.Select(n => IntTerm.Max((2 * n) - 1, -2 * n))])
        );
        Assumptions context = scratch.Definitions.Then(premises).Assume(IntTerm.Sum(sizes).AtMost(LargestSize));

        Found<T>? Within(BoolTerm bound) =>
            prover.Counterexample(
                new Obligation("the law holds", context.Assume(bound), statement),
                solution => new Found<T>(solution.ValueOf(weight), read(solution))
            );

        BigInteger tooLight = -1;
        Found<T>? found = Within(BoolTerm.Of(true));
        while (found is not null)
        {
            yield return found;
            BigInteger known = found.Weight;
            found = null;
            while (found is null && tooLight + 1 < known)
            {
                // Most counterexamples are small, so the bound grows from below before it is halved.
                BigInteger bound = BigInteger.Min((tooLight + known) / 2, (2 * tooLight) + 10);
                found = Within(weight.AtMost(IntTerm.Of(bound)));
                if (found is null)
                    tooLight = bound;
            }
        }
    }

    private sealed record Found<T>(BigInteger Weight, T Values);
}
