using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Ends a translation that is cancelled or grows too large. It counts work and not time, so a formula has the same
/// outcome on every machine.
/// </summary>
internal sealed class TranslationBudget(CancellationToken cancellation)
{
    /// <summary>The most conditions, and the most marks: each set of them is one word.</summary>
    public const int MostBits = 64;

    private const long MostComparisons = 500_000_000;

    /// <summary>Making a term or an edge counts as this many comparisons, which also bounds the memory.</summary>
    private const int CostOfBuilding = 100;

    private long spent;

    /// <exception cref="UndecidedException">There are more of them than fit a word.</exception>
    public static void RequireBits(int count, string what)
    {
        if (count > MostBits)
            throw new UndecidedException($"the formula's automaton needs more than {MostBits} {what}");
    }

    public void Compare(long comparisons)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += comparisons;
        if (spent > MostComparisons)
            throw new UndecidedException("the formula's automaton is too large to build");
    }

    public void Build(long parts) => Compare(parts * CostOfBuilding);

    /// <summary>Comes before each step of a recursion on the formula.</summary>
    public void Descend()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new UndecidedException("the formula is nested too deeply to be translated");
        Build(1);
    }
}
