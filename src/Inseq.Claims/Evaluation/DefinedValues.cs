using System.Collections.Concurrent;

namespace Inseq.Claims;

/// <summary>
/// The values of the definitions that one claim uses. Each is evaluated once for the claim, and if it can be kept, once
/// for all the claims. The claim's helpers read this while it grows.
/// </summary>
internal sealed class DefinedValues
{
    private readonly ConcurrentDictionary<LetSymbol, Value> values = [];

    public Value Of(LetSymbol symbol, Evaluator evaluator)
    {
        if (values.TryGetValue(symbol, out Value? value))
            return value;

        ClaimRun run = evaluator.Run;
        run.RequireOwner();
        if (run.Memory.Definitions.TryGetValue(symbol, out Definition? definition))
        {
            if (HasScope(definition.Value))
                run.Scope.Add(definition.Scope);
        }
        else
        {
            definition = Evaluate(symbol, evaluator);
            if (!run.Cancellation.IsCancellationRequested && CanBeKept(symbol, definition.Value))
                run.Memory.Definitions[symbol] = definition;
        }

        values[symbol] = definition.Value;
        return definition.Value;
    }

    private static Definition Evaluate(LetSymbol symbol, Evaluator evaluator)
    {
        ClaimRun run = evaluator.Run;
        Observations outerObserved = run.Observed;
        ClaimScope outerScope = run.Scope;
        run.Observed = new Observations();
        run.Scope = new ClaimScope(run.Seed);
        try
        {
            return new Definition(evaluator.Evaluate(symbol.Body, Frame.Empty), run.Scope);
        }
        finally
        {
            // A claim that was stopped may be running beside the next one, which must not get half its record.
            if (!run.Cancellation.IsCancellationRequested)
                run.Memory.Observed[symbol] = run.Observed;
            outerScope.Add(run.Scope);
            run.Observed = outerObserved;
            run.Scope = outerScope;
        }
    }

    private static bool HasScope(Value value) => value.WithMembers().Any(part => part.Support.Scope.Count > 0);

    /// <summary>
    /// Obligations are listed for each claim. Nor may one claim's time limit reach a later one, as it would through the
    /// exhibits of a statement, or through a domain that makes its members as it goes.
    /// </summary>
    private static bool BelongsToOneClaim(Value value) =>
        value is Value<Truth> or Value<Domain> { Content: not WrittenList }
        || value.Support.Scope.Any(coverage => coverage is not Tally);

    private bool CanBeKept(LetSymbol symbol, Value value)
    {
        if (value.WithMembers().Any(BelongsToOneClaim))
            return false;

        // The cases of another definition would be counted twice by a later claim that uses both, or not at all.
        bool HasCases(LetSymbol inner) => values.TryGetValue(inner, out Value? used) && HasScope(used);
        return !HasScope(value) || !new Reach(symbol.Body).Definitions.Any(HasCases);
    }
}
