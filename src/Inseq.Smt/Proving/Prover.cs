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
    private readonly Dictionary<string, bool> answers = [];
    private readonly Dictionary<string, string> reasonsForGivingUp = [];

    /// <summary>How many questions have gone to Z3.</summary>
    public int SolverCalls { get; private set; }

    /// <summary>Whether the goal follows from the assumptions. A yes rests on <see cref="Ground.Z3"/>.</summary>
    /// <exception cref="UndecidedException">Z3 gave up.</exception>
    /// <exception cref="SolverMissingException">Z3 is not installed.</exception>
    /// <exception cref="OperationCanceledException">The prover was cancelled.</exception>
    public bool Holds(Obligation obligation)
    {
        Z3Library.Require();
        cancellation.ThrowIfCancellationRequested();

        string negation = obligation.Negation;
        if (answers.TryGetValue(negation, out bool holds))
            return holds;
        if (reasonsForGivingUp.TryGetValue(negation, out string? reason))
            throw new UndecidedException(reason);
        return AskAndRemember(negation);
    }

    private bool AskAndRemember(string negation)
    {
        using var solver = new Z3Solver();
        SolverCalls++;
        try
        {
            bool holds = !solver.IsSatisfiable(negation, cancellation);
            answers[negation] = holds;
            return holds;
        }
        catch (UndecidedException e)
        {
            reasonsForGivingUp[negation] = e.Message;
            throw;
        }
    }
}
