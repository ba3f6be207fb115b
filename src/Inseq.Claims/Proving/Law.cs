using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// A law about a map or a layout, for all sizes. Z3 proves it from an obligation for each clause. If that fails, a
/// counterexample is sought in order of size and then asked of Z3, and without one the law is unknown.
/// </summary>
internal abstract class Law
{
    private const int CaseBudget = 1_000_000;

    public Value<Truth> Decide(ClaimRun run)
    {
        ProofAttempt attempt = TryToProve(run);
        if (attempt is ProofAttempt.Proved proved)
            return new Value<Truth>(Truth.True, proved.Support);

        foreach (Truth outcome in Cases(run.Cancellation).Take(CaseBudget))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (outcome is Truth.Fails)
                return Computed.Value(outcome);
        }

        if (attempt is ProofAttempt.ObligationFails && FromModel(run.Cancellation) is Truth.Fails found)
            return Computed.Value<Truth>(found);

        string search = $"no counterexample is among the {Wording.Number(CaseBudget)} smallest cases";
        return Statements.Unknown(((ProofAttempt.Open)attempt).Despite(search));
    }

    public ProofAttempt TryToProve(ClaimRun run)
    {
        ObligationLog log = run.Obligations;
        try
        {
            return log.Discharge(Obligations(log.Prover), Support.On([ClaimGrounds.BlockLemma]));
        }
        catch (UndecidedException reason)
        {
            return new ProofAttempt.OutOfReach(reason.Message);
        }
        catch (SolverMissingException fault)
        {
            return new ProofAttempt.WithoutZ3(run.Memory.MissingZ3.ReasonFor(fault));
        }
    }

    /// <summary>The outcome of a case in which a thread is expected of some code.</summary>
    protected static Truth Compare(Assignment tried, RegularThread expected, RegularThread actual)
    {
        if (Separation.ShortestRun(expected, actual) is not { } replies)
            return Truth.True;
        var should = Exhibits.OfRun("the image should do this", expected, replies);
        var does = Exhibits.OfRun("but it does this", actual, replies);
        return new Truth.Fails { Case = [tried], Exhibits = should.Then(does) };
    }

    /// <summary>The outcome of a case in which an image should be a C-program.</summary>
    protected static Truth RequireProgram(Assignment tried, Code image)
    {
        if (image.IsProgram)
            return Truth.True;
        var shown = Exhibits.Of(() => Exhibit.Of("control can leave its image", image));
        return new Truth.Fails { Case = [tried], Exhibits = shown };
    }

    /// <exception cref="UndecidedException">The law has no such reduction.</exception>
    protected abstract IReadOnlyList<Obligation> Obligations(Prover prover);

    /// <summary>The outcome of each case, smallest first.</summary>
    protected abstract IEnumerable<Truth> Cases(CancellationToken cancellation);

    /// <summary>
    /// The outcome of a case that Z3 proposes, which may be far past the first ones. Null if it has none.
    /// </summary>
    protected virtual Truth? FromModel(CancellationToken cancellation) => null;
}
