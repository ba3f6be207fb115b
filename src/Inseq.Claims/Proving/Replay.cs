using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Evaluates a <c>forall</c> on values from Z3's model. Only that makes them a counterexample.</summary>
internal static class Replay
{
    /// <summary>The refuted quantifier, or null if the values are no case of it, or no counterexample.</summary>
    public static Value<Truth>? Refutation(CaseWalk cases, Value[] suspects)
    {
        if (!Refutes(cases, suspects))
            return null;

        Value[] With(int index, Code code) => [.. suspects[..index], Computed.Value(code), .. suspects[(index + 1)..]];
        for (int i = 0; i < suspects.Length; i++)
        {
            if (suspects[i] is Value<Code> code)
                suspects = With(i, Tidying.Tidied(code.Content, other => Refutes(cases, With(i, other))));
        }

        if (Refuting(cases, suspects) is not { Body: Value<Truth> body } outcome)
            return null;
        return cases.DecidedBy(outcome.Case, body, cases.Run.Scope.Enter(cases.Loop));
    }

    /// <summary>Whether the values are a case of the quantifier in which its body fails.</summary>
    public static bool Refutes(CaseWalk cases, Value[] values) => Refuting(cases, values) is not null;

    private static Outcome? Refuting(CaseWalk cases, Value[] values)
    {
        try
        {
            Case current = cases.Start;
            foreach ((int index, Value value) in values.Index())
            {
                Value<Domain> domain = cases.DomainOf(index, current.Frame);
                if (!Has(domain.Content, value, cases.Run.Cancellation))
                    return null;
                current = cases.Extended(current, index, domain, value);
            }

            Value<Truth> body = cases.BodyIn(current).As<Truth>();
            return body.IsRefuted ? new Outcome(current, body) : null;
        }
        catch (Exception error) when (error is InputException or UndecidedException)
        {
            // Z3 knows nothing of our limits on sizes.
            return null;
        }
    }

    private static bool Has(Domain domain, Value value, CancellationToken cancellation) =>
        domain switch
        {
            FiniteDomain finite => finite.Find(value, cancellation) is not null,
            EveryCodeDomain { ProgramsOnly: true } => value.As<Code>().Content.IsProgram,
            _ => true,
        };
}
