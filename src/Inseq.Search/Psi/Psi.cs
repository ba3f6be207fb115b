using Inseq.Core;

namespace Inseq.Search;

/// <summary>ψ(k,n): the least length within which every thread of at most n states over k actions has a C-program (Section 11).</summary>
public static class Psi
{
    private const int LargestWitness = 100_000;

    /// <summary>The value, or the bounds so far.</summary>
    /// <exception cref="InputException">A number is out of range, or the options do not go together.</exception>
    public static PsiResult Of(int k, int n, PsiOptions? options = null, Effort? effort = null)
    {
        (options, effort) = (options ?? new PsiOptions(), effort ?? new Effort());
        if (k < 1 || n < 1)
            throw new InputException("ψ(k,n) is defined for k ≥ 1 and n ≥ 1");
        if (options.Shard is var (index, count) && (index < 0 || index >= count))
            throw new InputException(
                $"there is no shard {index}/{count}; shards count from 0, so the last of M is M − 1"
            );
        bool inParts = options.StateFolder is not null || options.Shard is not null;
        if (options.Registers)
            return inParts
                ? throw new InputException(
                    "the search with registers has no parts, so it takes no state folder and no shard"
                )
                : PsiWithRegisters.Of(k, n, options.Search, effort);

        // A small search takes milliseconds, so it runs in any case, and the theorem is held against it.
        if (!options.Search && !inParts && n > PsiSearch.Small)
            return ByTheorem(k, n, effort);

        PsiResult result = new PsiSearch(k, n, options, effort).Run();
        InternalErrorException.Unless(
            n < HardFamily.FirstSize(k) || (result.LowerBound <= Formula(k, n) && Formula(k, n) <= result.UpperBound),
            "the search and the theorem on ψ disagree"
        );
        return result;
    }

    /// <summary>ψ(k,n) from <see cref="HardFamily.FirstSize"/> on, and an upper bound below that.</summary>
    internal static long Formula(int k, long n) => Compiler.Bound(n, hasSink: k == 1 && n > 1);

    private static PsiResult ByTheorem(int k, int n, Effort effort)
    {
        long value = Formula(k, n);
        HardThread? witness = n <= LargestWitness ? HardThread.Certified(HardFamily.Of(k, n), effort) : null;
        if (witness is null || witness.Needs == value)
            return new PsiResult(value, value, witness?.Thread, "theorem");
        InternalErrorException.Unless(
            effort.Cancellation.IsCancellationRequested,
            "the engine does not confirm the family's length"
        );
        return new PsiResult(witness.Needs, value, witness.Thread, "theorem") { Reason = Effort.Stopped };
    }
}
