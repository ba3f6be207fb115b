using System.Diagnostics;

namespace Inseq.Claims;

/// <summary>
/// Tries the very first cases of a law before Z3 gets it, which can take seconds over one that <c>X = !</c> refutes.
/// They are evaluated with a record of their own, so a law that passes shows no trace of them.
/// </summary>
/// <remarks>
/// Nothing that outlasts the glance may be evaluated in it, or the claim's record would lack what that covered. So it
/// comes after the translation for Z3, which has evaluated the definitions and arguments that the law needs.
/// </remarks>
internal static class Glance
{
    /// <summary>Only 0, 1, -1, 2 and -2, since a case can be as costly as its numbers are large.</summary>
    private const int NumbersTried = 5;

    /// <summary>Values that refute the <c>forall</c>, or null if the first cases have none.</summary>
    public static Value[]? Counterexample(CaseWalk cases)
    {
        EndlessDomain[] domains = [.. cases.Loop.Ranges.Select(ConstantDomain).OfType<EndlessDomain>()];
        if (domains.Length < cases.Loop.Ranges.Length || !cases.Start.Frame.IsEvaluated)
            return null;
        if (cases.Run.TimeAtGlance <= TimeSpan.Zero)
            return null;

        // A helper evaluates no fixed domain itself.
        for (int i = 0; i < domains.Length; i++)
            _ = cases.DomainOf(i, cases.Start.Frame);

        long start = Stopwatch.GetTimestamp();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cases.Run.Cancellation);
        limit.CancelAfter(cases.Run.TimeAtGlance);
        CaseWalk aside = cases.ForHelper(limit.Token);
        try
        {
            IReadOnlyList<string> actions = NamedActions.AndOneMore(aside);
            int forEach = (int)Math.Pow(cases.Run.CasesAtGlance, 1.0 / domains.Length);
            Value[] FirstMembers(EndlessDomain domain) =>
                [.. domain.Probes(actions).Take(domain.HasActions ? forEach : NumbersTried)];

            IEnumerable<Value[]> firstCases = Combinations(Array.ConvertAll(domains, FirstMembers));
            return firstCases.Take(cases.Run.CasesAtGlance).FirstOrDefault(values => Refutes(aside, values));
        }
        catch (OperationCanceledException)
        {
            // A case needs the owner, or time is up. The proof and the search after it deal with either.
            return null;
        }
        finally
        {
            cases.Run.TimeAtGlance -= Stopwatch.GetElapsedTime(start);
        }
    }

    private static Domain? ConstantDomain(BoundRange range) =>
        range.Domain is BoundConstant { Value: Value<Domain> domain } ? domain.Content : null;

    private static IEnumerable<Value[]> Combinations(Value[][] members)
    {
        IEnumerable<Value[]> combinations = [Array.Empty<Value>()];
        foreach (Value[] choices in members)
            combinations = combinations.SelectMany(earlier => choices.Select(Value[] (next) => [.. earlier, next]));
        return combinations;
    }

    private static bool Refutes(CaseWalk aside, Value[] values)
    {
        aside.Run.Cancellation.ThrowIfCancellationRequested();
        bool isRefuted = Replay.Refutes(aside, values);

        // A part that needs Z3 or a definition is the owner's, and an inner loop hides that it was left out.
        if (aside.Run.HasBackedOut)
            throw new OperationCanceledException();
        return isRefuted;
    }
}
