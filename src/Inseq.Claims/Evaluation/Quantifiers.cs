using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>
/// <c>forall</c> and <c>exists</c>. Both search for a case that decides. The cases come smallest first, so the first
/// that does is the one to show. If none does, the answer rests on all of them, and is at best an enumeration.
/// </summary>
internal static class Quantifiers
{
    private const string AmongProbes = "is among the first cases of an endless domain";

    public static Value<Truth> ForAll(CaseWalk cases)
    {
        string ifEndless = $"no counterexample {AmongProbes}";
        if (cases.DomainOf(0, cases.Start.Frame).Content is EndlessDomain)
        {
            ProofAttempt attempt = AllSizes.TryToProve(cases);
            if (attempt is ProofAttempt.Proved proved)
                return new Value<Truth>(Truth.True, proved.Support);
            ifEndless = ((ProofAttempt.Open)attempt).Despite(ifEndless);
        }

        return HoldsInAll(cases, Routine.Holds, ifEndless);
    }

    public static Value<Truth> Exists(CaseWalk cases) =>
        HoldsInAll(cases, Routine.Fails, $"no witness {AmongProbes}").Negated();

    /// <summary>Whether the body has the routine truth value in every case.</summary>
    private static Value<Truth> HoldsInAll(CaseWalk cases, Routine routine, string ifEndless)
    {
        Tally tally = cases.Run.Scope.Enter(cases.Loop);
        Support support = Support.Covering(tally, Evidence.Enumeration);
        Value<Truth>? failsBySample = null;
        Value<Truth>? unknown = null;
        try
        {
            foreach ((Case current, Value? body, long count) in new Probing(cases, routine).Outcomes())
            {
                Value<Truth> truth = body?.As<Truth>() ?? throw new InternalErrorException("a quantifier skips a case");
                if (routine == Routine.Fails)
                    truth = truth.Negated();

                tally.Count += count;
                if (truth.IsRefuted)
                    return cases.DecidedBy(current, truth, tally);

                if (truth.Content is Truth.Holds)
                    support = support.Join(truth.Support);
                else if (truth.Content is Truth.Fails)
                    failsBySample ??= cases.DecidedBy(current, truth, tally);
                else
                    unknown ??= cases.DecidedBy(current, truth, tally);
            }
        }
        catch (OperationCanceledException)
        {
            unknown ??= Statements.Unknown(Effort.Stopped);
        }

        if ((failsBySample ?? unknown) is { } open)
            return open;
        if (cases.IsEndless)
            return Statements.Unknown(ifEndless);
        cases.Run.Scope.Exhausted(tally);
        return new Value<Truth>(Truth.True, support.Join(cases.DomainSupport));
    }
}
