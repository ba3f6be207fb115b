using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The forms that go through a domain to make a value.</summary>
internal static class Aggregates
{
    public static Interval Count(Cases cases, Typed body, Frame frame) =>
        Counted(Tallied(cases, frame).Where(inner => Operators.Decided(body.Value<Truth>(inner))));

    public static Interval Distinct(Cases cases, Typed body, Frame frame) =>
        Counted(
            Tallied(cases, frame)
                .Select(body.Evaluate)
                .Select(value => value is Interval number ? number.Exact : value)
                .Distinct()
        );

    public static Code Concat(Cases cases, Typed body, Frame frame) =>
        new(cases.All(frame, Cases.Finite).SelectMany(inner => body.Value<Code>(inner).Instructions));

    public static object Fold(Typed initial, Typed domain, Typed body, Frame frame)
    {
        object value = initial.Evaluate(frame);
        foreach (object item in Cases.Finite(domain.Value<Domain>(frame.With(value))).Values)
        {
            frame.Run.Cancellation.ThrowIfCancellationRequested();

            // Exhibits are chained lazily, and a long fold would make the chain too deep to walk.
            value = body.Evaluate(frame.With(value).With(item)) switch
            {
                Interval number => number with { Exhibits = [] },
                Truth truth => truth with { Exhibits = [], Case = [] },
                var other => other,
            };
        }

        return value is Truth result ? result.NoStrongerThan(Evidence.Enumeration) : value;
    }

    private static Interval Counted(IEnumerable<object> items) =>
        Interval.Of(items.LongCount()) with
        {
            Evidence = Evidence.Enumeration,
        };

    private static IEnumerable<Frame> Tallied(Cases cases, Frame frame)
    {
        Tally tally = cases.Enter(frame.Run);
        foreach (Frame inner in cases.All(frame, Cases.Finite))
        {
            tally.Count++;
            yield return inner;
        }
    }
}
