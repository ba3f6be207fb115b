using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Proves a <c>forall</c> over endless domains, one of its <see cref="Conclusions"/> after the other.
/// </summary>
internal static class AllSizes
{
    /// <summary>Whether the quantifier has an endless domain, as far as can be told before any case.</summary>
    public static bool Applies(CaseWalk cases) =>
        cases.DomainOf(0, cases.Start.Frame).Content is EndlessDomain
        || cases.Loop.Ranges.Any(range =>
            range.Domain is BoundConstant { Value: Value<Domain> { Content: EndlessDomain } }
        );

    public static ProofAttempt TryToProve(CaseWalk cases)
    {
        cases.Run.RequireOwner();
        try
        {
            var conclusions = new Conclusions(cases);
            if (Glance.Counterexample(cases) is { } values)
                return new ProofAttempt.Needless { Suspects = () => values };
            return Prove(cases, conclusions);
        }
        catch (UndecidedException reason)
        {
            return new ProofAttempt.OutOfReach(reason.Message);
        }
        catch (SolverMissingException fault)
        {
            return new ProofAttempt.WithoutZ3(cases.Run.Memory.MissingZ3.ReasonFor(fault));
        }
    }

    private static ProofAttempt Prove(CaseWalk cases, Conclusions conclusions)
    {
        ObligationLog log = cases.Run.Obligations;
        Support support = conclusions.Support.Join(cases.DomainSupport);
        foreach (Conclusion conclusion in conclusions.All)
        {
            ProofAttempt attempt = log.Discharge(conclusion.Obligations(conclusions.Theory, log.Prover), support);
            if (attempt is not ProofAttempt.Proved proved)
                return WithSuspects(attempt, () => Suspects(cases, conclusions, conclusion));
            support = proved.Support;
        }

        conclusions.RequireInnerCases();
        cases.Run.Scope.Proved(cases.Loop, conclusions.CanHold(conclusions.Domains));
        conclusions.Implications.Observe(conclusions.Theory, cases.Run);
        return new ProofAttempt.Proved(support);
    }

    private static ProofAttempt WithSuspects(ProofAttempt attempt, Func<Value[]?> suspects) =>
        attempt is ProofAttempt.ObligationFails failed ? failed with { Suspects = suspects } : attempt;

    private static Value[]? Suspects(CaseWalk cases, Conclusions conclusions, Conclusion failed)
    {
        Variable[] variables = Array.ConvertAll(cases.Loop.Ranges, range => range.Variable);
        if (conclusions.Variables.ReaderOf(variables) is not { } read)
            return null;
        return failed.Suspects(conclusions.Variables.Refutation, read, cases.Run.Cancellation);
    }
}
