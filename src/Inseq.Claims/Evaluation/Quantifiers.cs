using System.Numerics;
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
    private const int SmallNumber = 150;

    public static Value<Truth> ForAll(CaseWalk cases)
    {
        string noneFound = $"no counterexample {AmongProbes}";
        if (!AllSizes.Applies(cases))
            return HoldsInAll(cases, Routine.Holds, noneFound);

        ProofAttempt attempt = AllSizes.TryToProve(cases);
        if (attempt is ProofAttempt.Proved proved)
            return new Value<Truth>(Truth.True, proved.Support);

        return Refute(cases, (ProofAttempt.Open)attempt, noneFound);
    }

    public static Value<Truth> Exists(CaseWalk cases) =>
        HoldsInAll(cases, Routine.Fails, $"no witness {AmongProbes}").Negated();

    /// <summary>
    /// The first cases come before Z3's model, since they give the same smallest counterexample with any Z3. But on the
    /// way to a large number each case may be a long search, and among numbers Z3 finds the smallest too.
    /// </summary>
    private static Value<Truth> Refute(CaseWalk cases, ProofAttempt.Open attempt, string noneFound)
    {
        var suspects = new Lazy<Value[]?>(attempt.Suspects);
        Value<Truth>? FromModel() => suspects.Value is { } values ? Replay.Refutation(cases, values) : null;

        static bool IsLarge(Value number) => BigInteger.Abs(number.As<Interval>().Content.Exact) > SmallNumber;
        bool isOverNumbers = Array.TrueForAll(cases.Loop.Ranges, range => range.Variable.Sort == Sort.Number);
        if (isOverNumbers && suspects.Value?.Any(IsLarge) == true && FromModel() is { } refuted)
            return refuted;

        Value<Truth> probed = HoldsInAll(cases, Routine.Holds, attempt.Despite(noneFound));
        if (probed.Content is not Truth.Unknown || cases.Run.Cancellation.IsCancellationRequested)
            return probed;
        return FromModel() ?? probed;
    }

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
