using Inseq.Core;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>forall and exists. The cases come smallest first, so the first that decides is the one to show.</summary>
internal static class Quantifiers
{
    /// <summary>How many cases of an endless domain are tried.</summary>
    private const int Probes = 200_000;

    private static readonly int[] Passes = [20, 300, 5_000, Probes];

    /// <summary>Over an endless domain, the obligations are a proof; if one fails, a counterexample is sought.</summary>
    public static Truth ForAll(
        Cases cases,
        Typed body,
        Frame frame,
        Func<(Assumptions Context, IReadOnlyList<Obligation> Obligations)> reduce
    )
    {
        string reason = "";
        if (cases.Domains[0].Value<Domain>(frame).IsEndless)
        {
            try
            {
                (Assumptions context, IReadOnlyList<Obligation> obligations) = reduce();
                if (frame.Run.Prover.Holds(new Obligation("there is no case", context, BoolTerm.Of(false))))
                    throw cases.NoCases;
                if (frame.Run.FirstFailure(obligations) is not { } failed)
                    return new Truth(true);
                reason = $"the obligation \"{failed.Name}\" fails, but ";
            }
            catch (UndecidedException e)
            {
                reason = $"{e.Message}, and ";
            }
        }

        return Search(
            cases,
            inner => body.Value<Truth>(inner),
            frame,
            reason + "no counterexample is among the first cases of an endless domain"
        );
    }

    public static Truth Exists(Cases cases, Typed body, Frame frame) =>
        !Search(
            cases,
            inner => !body.Value<Truth>(inner),
            frame,
            "no witness is among the first cases of an endless domain"
        );

    private static Truth Search(Cases cases, Func<Frame, Truth> holds, Frame frame, string ifEndless)
    {
        Tally tally = cases.Enter(frame.Run);
        (Truth? open, Truth? doubted, Evidence weakest, bool endless, long before) = (
            null,
            null,
            Evidence.Enumeration,
            false,
            tally.Count
        );

        // Endless domains are taken further in each pass, so that one of them cannot starve the other variables.
        IEnumerable<Frame> Pass(int values) => cases.All(frame, domain =>
            {
                endless |= domain.IsEndless;
                return domain.IsEndless ? domain with { Values = domain.Values.Take(values) } : domain;
            });

        try
        {
            foreach (
                Frame inner in Passes
                    .TakeWhile((_, pass) => pass == 0 || endless)
                    .SelectMany(Pass)
                    .TakeWhile(_ => !endless || tally.Count - before < Probes)
            )
            {
                Truth truth = holds(inner);
                tally.Count++;
                if (truth.IsRefuted)
                    return cases.DecidedBy(truth, inner);
                if (truth.Value == false)
                    doubted ??= cases.DecidedBy(truth, inner);
                else if (truth.Value is null)
                    open ??= cases.DecidedBy(truth, inner);
                weakest = truth.Evidence > weakest ? truth.Evidence : weakest;
            }
        }
        catch (OperationCanceledException)
        {
            open ??= Truth.Unknown(Effort.Stopped);
        }

        return doubted ?? open ?? (endless ? Truth.Unknown(ifEndless) : new Truth(true, weakest));
    }
}
