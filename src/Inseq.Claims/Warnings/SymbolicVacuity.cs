using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// A proof for all sizes has no cases in which to watch its premises, so Z3 is asked if they can hold.
/// </summary>
internal sealed class SymbolicVacuity
{
    /// <summary>
    /// To satisfy a premise can be far harder than the proof was, and the answer is only for a warning.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly List<(Place Implication, Assumptions WithPremise)> premises = [];

    public void Add(Place implication, Assumptions withPremise) => premises.Add((implication, withPremise));

    public void Observe(Theory theory, ClaimRun run)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        limit.CancelAfter(Patience);
        var prover = new Prover(limit.Token);
        PremiseLog log = run.Observed.Premises;
        foreach ((Place implication, Assumptions withPremise) in premises)
        {
            if (!log.HasMattered(implication))
                log.Record(implication, mattered: !IsContradictory(theory.Definitions.Then(withPremise), prover));
        }
    }

    private static bool IsContradictory(Assumptions assumptions, Prover prover)
    {
        try
        {
            return prover.Holds(new Obligation("the premise never holds", assumptions, BoolTerm.Of(false)));
        }
        catch (Exception stop) when (stop is UndecidedException or OperationCanceledException)
        {
            return false;
        }
    }
}
