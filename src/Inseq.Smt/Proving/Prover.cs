using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// Asks Z3 whether obligations hold, and remembers the outcomes. Obligations that differ only in name are one question,
/// and no question goes to Z3 twice. A prover is for one thread at a time.
/// </summary>
/// <param name="cancellation">Interrupts Z3.</param>
[Experimental(Plumbing.Id)]
public sealed class Prover(CancellationToken cancellation)
{
    /// <summary>A loop may have a hard question in each of its cases, and it should still end.</summary>
    private const int MostTimeOuts = 3;

    private readonly Dictionary<string, bool> answers = [];
    private readonly Dictionary<string, string> reasonsForGivingUp = [];

    private int timeOuts;

    /// <summary>
    /// How long Z3 has for one question; by default, as long as it takes. Z3's own count of its work would be the same
    /// on every machine, but bounds no time: it omits the reading, and grows ever more slowly on products of unknowns.
    /// </summary>
    public TimeSpan Budget { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>How many questions have gone to Z3.</summary>
    public int SolverCalls { get; private set; }

    /// <summary>Whether the goal follows from the assumptions. A yes rests on <see cref="Ground.Z3"/>.</summary>
    /// <exception cref="UndecidedException">Z3 gave up, or used up its budget.</exception>
    /// <exception cref="SolverMissingException">Z3 is not installed.</exception>
    /// <exception cref="OperationCanceledException">The prover was cancelled.</exception>
    public bool Holds(Obligation obligation)
    {
        Z3Library.Require();
        cancellation.ThrowIfCancellationRequested();
        if (answers.TryGetValue(obligation.Negation, out bool holds))
            return holds;
        return Counterexample(obligation, solution => solution) is null;
    }

    /// <summary>What is read off values for which the obligation fails, or null if it holds.</summary>
    /// <remarks>The solution lasts only while it is read. This throws as <see cref="Holds"/> does.</remarks>
    internal T? Counterexample<T>(Obligation obligation, Func<Solution, T> read)
        where T : class
    {
        Z3Library.Require();
        cancellation.ThrowIfCancellationRequested();
        string negation = obligation.Negation;
        if (answers.GetValueOrDefault(negation))
            return null;
        if (reasonsForGivingUp.TryGetValue(negation, out string? reason))
            throw new UndecidedException(reason);

        try
        {
            T? found = AskWithinBudget(stop => Solve(negation, read, stop));
            answers[negation] = found is null;
            return found;
        }
        catch (UndecidedException e)
        {
            reasonsForGivingUp[negation] = e.Message;
            throw;
        }
    }

    private static T? Solve<T>(string script, Func<Solution, T> read, CancellationToken stop)
        where T : class
    {
        using var solver = new Z3Solver();
        return solver.IsSatisfiable(script, stop) ? read(new Solution(solver)) : null;
    }

    private T AskWithinBudget<T>(Func<CancellationToken, T> question)
    {
        if (timeOuts == MostTimeOuts)
            throw OutOfBudget();

        SolverCalls++;
        try
        {
            return Z3Call.Ask(question, Budget, cancellation);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            timeOuts++;
            throw OutOfBudget();
        }
    }

    private UndecidedException OutOfBudget() =>
        new($"Z3 has no answer after {Wording.Duration(Budget)} (--claim-timeout gives it longer)");
}
