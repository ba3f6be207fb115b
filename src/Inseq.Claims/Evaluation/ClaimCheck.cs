using System.Diagnostics;
using Inseq.Core;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>Evaluates a claim and reads off its result. This is the only place where a verdict is given.</summary>
internal static class ClaimCheck
{
    /// <summary>A large value takes long to write out, so the verdict is first announced without any.</summary>
    /// <exception cref="InputException">The claim has no case at all, or computes something undefined.</exception>
    public static ClaimResult Check(BoundClaim claim, ClaimRun run, Action<ClaimResult> announce)
    {
        long start = Stopwatch.GetTimestamp();
        Value value = Evaluate(claim.Statement, run);
        Value<Truth> statement = value as Value<Truth> ?? IsKnown(value);
        if (statement.Content is not Truth.Unknown)
            run.Scope.RequireCases();

        Verdict verdict = VerdictOn(statement);
        var result = new ClaimResult(claim.Syntax)
        {
            Verdict = verdict,
            Scope = ScopeText(verdict, statement.Support, run),
            Obligations = [.. run.Obligations.Given.Select(obligation => obligation.ToString())],
            Warnings = ClaimWarnings.Of(claim, verdict, run),
        };
        if (verdict == Verdict.Unknown)
            result = result with { Reason = WithStop(WhyUnknown(statement.Content), run) };
        else
            result = result with { RestsOn = statement.Support.Grounds };
        if (claim.AsksForValue)
            result = result with { Value = ShownValue.Of(value) };

        announce(result);

        result = result with { Values = Shown(statement.Content.Case) };
        announce(result);

        // If the claim is left behind while it makes a trace, this is the result that remains.
        Exhibits exhibits = ToShow(statement.Content, result, run);
        if (exhibits.HasTrace)
            announce(result with { Exhibits = [Exhibit.NoTrace()] });

        result = result with { Exhibits = TryToMake(exhibits) };
        return result with { Time = Stopwatch.GetElapsedTime(start) };
    }

    /// <summary>The result of a claim that was not evaluated to its end.</summary>
    public static ClaimResult Unknown(BoundClaim claim, string reason) =>
        new(claim.Syntax) { Verdict = Verdict.Unknown, Reason = reason };

    private static Value Evaluate(BoundExpression statement, ClaimRun run)
    {
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            return new Evaluator(run).Evaluate(statement, Frame.Empty);
        }
        catch (Exception stop) when (Effort.IsStop(stop))
        {
            return Statements.Unknown(Effort.WhyStopped(stop));
        }
        catch (SolverMissingException fault)
        {
            return Statements.Unknown(run.Memory.MissingZ3.ReasonFor(fault));
        }
    }

    /// <summary>
    /// For a value that is no statement, the statement that it is known. That has the value's evidence.
    /// </summary>
    private static Value<Truth> IsKnown(Value value)
    {
        foreach (Value part in value.WithMembers())
        {
            if (part is Value<Interval> { IsSettled: false } open)
                return Statements.Unknown(open.Content.Reason);
            if (part is Value<Truth> statement && VerdictOn(statement) == Verdict.Unknown)
                return Statements.Unknown(WhyUnknown(statement.Content));
        }

        Assignment[] attained = (value as Value<Interval>)?.Content.Attained?.Case ?? [];
        return new Value<Truth>(Truth.True with { Case = attained }, value.WholeSupport());
    }

    private static Verdict VerdictOn(Value<Truth> statement) =>
        (statement.Content, statement.Support.Evidence) switch
        {
            (Truth.Holds, Evidence.Proof) => Verdict.Proved,
            (Truth.Holds, Evidence.Enumeration) => Verdict.Bounded,
            (Truth.Holds, Evidence.Sample) => Verdict.Tested,
            (Truth.Fails, Evidence.Proof or Evidence.Enumeration) => Verdict.Refuted,
            _ => Verdict.Unknown,
        };

    private static string WhyUnknown(Truth truth) =>
        (truth as Truth.Unknown)?.Reason ?? "a refutation would have to rest on a sample";

    /// <summary>A part that is open for another reason must not hide that more time might decide the claim.</summary>
    private static string WithStop(string reason, ClaimRun run)
    {
        if (!run.Cancellation.IsCancellationRequested || reason.Contains(Effort.Stopped, StringComparison.Ordinal))
            return reason;
        return $"{Effort.Stopped}; until then, {reason}";
    }

    private static string ScopeText(Verdict verdict, Support support, ClaimRun run)
    {
        IEnumerable<Coverage> needed = run.Scope.Enumerated.Append<Coverage>(run.Obligations).Intersect(support.Scope);
        IEnumerable<Coverage> shown = verdict switch
        {
            // A witness is as good as a proof, however many cases came before it.
            Verdict.Proved => needed.Where(coverage => coverage is not Tally),
            Verdict.Bounded or Verdict.Tested => needed,

            // These say how far the search got.
            _ => run.Scope.Enumerated,
        };
        string text = string.Join("; ", shown.Select(coverage => coverage.Describe()));
        if (text == "" && verdict != Verdict.Unknown)
            return "computed";
        return text;
    }

    private static List<CaseValue> Shown(Assignment[] assignments)
    {
        var values = new List<CaseValue>();
        var taken = new HashSet<string>();
        foreach (Assignment assignment in assignments)
        {
            string name = assignment.Variable;
            while (!taken.Add(name))
                name += "'";
            values.Add(new CaseValue(name, assignment.Value));
        }

        return values;
    }

    /// <summary>A claim that holds against expectation is explained in any case, as a refuted one is.</summary>
    private static Exhibits ToShow(Truth truth, ClaimResult result, ClaimRun run)
    {
        if (result.Verdict == Verdict.Refuted)
            return truth.Exhibits;
        if (result.Verdict != Verdict.Unknown && (run.MakesWitnesses || result.ExpectsRefuted))
            return truth.Exhibits.Witnesses;
        return default;
    }

    private static Exhibit[] TryToMake(Exhibits exhibits)
    {
        try
        {
            return exhibits.Make();
        }
        catch (OperationCanceledException)
        {
            // The verdict stands without its illustration.
            return [];
        }
    }
}
