using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The forms that go through all their cases to make a value, which rests on every one of them.</summary>
internal static class Aggregates
{
    public static Value<Interval> Count(CaseWalk cases) => CountWhere(cases, body => body.As<Truth>().Decided());

    public static Value<Interval> Distinct(CaseWalk cases)
    {
        // Numbers must be exact, since two with the same bounds may differ.
        if (cases.Loop.Body.Sort == Sort.Number)
        {
            var numbers = new HashSet<BigInteger>();
            return CountWhere(cases, body => numbers.Add(body.As<Interval>().Content.Exact));
        }

        var seen = new HashSet<Value>(new ByContent());
        return CountWhere(cases, seen.Add);
    }

    public static Value<Code> Concat(CaseWalk cases)
    {
        var instructions = new List<Instruction>();
        Support support = Support.Computed;
        long count = 0;
        foreach (Case current in cases.All())
        {
            Value<Code> piece = cases.BodyIn(current).As<Code>();
            Limits.Require(
                (long)instructions.Count + piece.Content.Length,
                Limits.Instructions,
                "the length of this code"
            );
            instructions.AddRange(piece.Content.Instructions);
            support = support.Join(piece.Support);
            count++;
        }

        if (count == 0)
            throw new InputException($"there is no case at all for {cases.Loop.RangesText}, and code cannot be empty");
        return new Value<Code>(new Code(instructions), support.Join(OfAllSteps(cases, count)));
    }

    public static Value Fold(Evaluator evaluator, BoundFold fold, Frame outer)
    {
        Value accumulated = evaluator.Evaluate(fold.Initial, outer);
        var cases = new CaseWalk(evaluator, fold, outer.With(fold.Accumulator, accumulated));
        long count = 0;
        foreach (Case current in cases.All())
        {
            Frame step = current.Frame.With(fold.Accumulator, accumulated);
            accumulated = WithoutCase(evaluator.Evaluate(fold.Body, step));
            count++;
        }

        return accumulated.RestingOn(OfAllSteps(cases, count));
    }

    private static Value<Interval> CountWhere(CaseWalk cases, Func<Value, bool> counts)
    {
        Tally tally = cases.Run.Scope.Enter(cases.Loop);
        Support support = Support.Covering(tally, Evidence.Enumeration);
        long count = 0;
        foreach (Case current in cases.All())
        {
            tally.Count++;
            Value body = cases.BodyIn(current);
            support = support.Join(body.Support);
            if (counts(body))
                count++;
        }

        return new Value<Interval>(Interval.Of(count), support.Join(cases.DomainSupport));
    }

    /// <summary>
    /// Over ranges and lists, a concat or a fold is plain computation. Over other domains it is bounded.
    /// </summary>
    private static Support OfAllSteps(CaseWalk cases, long count)
    {
        if (cases.IsWrittenOut)
            return cases.DomainSupport;
        Tally tally = cases.Run.Scope.Enter(cases.Loop);
        tally.Count += count;
        return cases.DomainSupport.Join(Support.Covering(tally, Evidence.Enumeration));
    }

    /// <summary>The witnesses of all the steps would pile up, and say nothing about the whole.</summary>
    private static Value WithoutCase(Value value)
    {
        if (value is Value<Truth> statement)
            return new Value<Truth>(statement.Content with { Case = [] }, statement.Support);
        return value;
    }

    private sealed class ByContent : IEqualityComparer<Value>
    {
        public bool Equals(Value? x, Value? y) => x is not null && y is not null && x.HasContentOf(y);

        public int GetHashCode(Value obj) => obj.ContentHash();
    }
}
