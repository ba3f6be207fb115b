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

        var seen = new HashSet<Value>(new SameContent(cases.Run.Cancellation));
        return CountWhere(cases, seen.Add);
    }

    public static Value<Code> Concat(CaseWalk cases)
    {
        var instructions = new List<Instruction>();
        Support support = Compute(cases, (_, body) =>
        {
            Code piece = body.As<Code>().Content;
            Limits.Require((long)instructions.Count + piece.Length, Limits.Instructions, "the length of this code");
            instructions.AddRange(piece.Instructions);
        });

        if (instructions.Count == 0)
            throw new InputException($"{NoCase(cases)}, and code cannot be empty");
        return new Value<Code>(new Code(instructions), support);
    }

    public static Value<Domain> List(CaseWalk cases)
    {
        var members = new List<Value>();
        Support support = Compute(cases, (_, body) =>
        {
            Limits.Require(members.Count + 1, WrittenList.Limit, "the size of this list");
            members.Add(body);
        });
        return new Value<Domain>(new WrittenList(members), support);
    }

    public static Value<Interval> Sum(CaseWalk cases)
    {
        Interval sum = Interval.Of(0);
        Support support = Compute(cases, (_, body) =>
            sum = Arithmetic.Apply(BinaryOperator.Add, sum, body.As<Interval>().Content)
        );
        return new Value<Interval>(sum.WithoutExhibits(), support);
    }

    public static Value<Interval> Best(CaseWalk cases, Extreme extreme)
    {
        var extremum = new Extremum(extreme);
        Support support = Compute(cases, (current, body) =>
            extremum.Offer(body.As<Interval>().Content, () => cases.AssignmentsIn(current))
        );
        return new Value<Interval>(extremum.Result(NoCase(cases)), support);
    }

    public static Value<Domain> Frequencies(CaseWalk cases)
    {
        var frequencies = new Frequencies(cases.Run.Cancellation);
        Support support = Compute(cases, (_, body) => frequencies.Add(body));
        return new Value<Domain>(frequencies.Table(), support);
    }

    /// <summary>Each step needs the one before it, so a fold has no use for other cores.</summary>
    public static Value Fold(Evaluator evaluator, BoundFold fold, Frame outer)
    {
        Value accumulated = evaluator.Evaluate(fold.Initial, outer);
        var cases = new CaseWalk(evaluator, fold, outer.With(fold.Accumulator, accumulated));
        Value<Domain> domain = cases.DomainOf(0, cases.Start.Frame);
        long count = 0;
        foreach (Value member in cases.AllMembers(domain.Content))
        {
            cases.Run.Cancellation.ThrowIfCancellationRequested();
            Frame step = cases.Extended(cases.Start, 0, domain, member).Frame.With(fold.Accumulator, accumulated);
            accumulated = WithoutCase(evaluator.Evaluate(fold.Body, step));
            count++;
        }

        return accumulated.RestingOn(OfAllSteps(cases, count));
    }

    /// <summary><c>count</c> and <c>distinct</c> are enumerations, whatever their domains.</summary>
    private static Value<Interval> CountWhere(CaseWalk cases, Func<Value, bool> counts)
    {
        Tally tally = cases.Run.Scope.Enter(cases.Loop);
        Support support = Support.Covering(tally, Evidence.Enumeration);
        long count = 0;
        foreach (Outcome outcome in cases.Outcomes())
        {
            tally.Count++;
            support = support.Join(outcome.Support);
            if (outcome.Body is { } body && counts(body))
                count++;
        }

        return new Value<Interval>(Interval.Of(count), support.Join(cases.DomainSupport));
    }

    /// <summary>Hands over each case that the loop's <c>where</c> keeps, and returns what the whole rests on.</summary>
    private static Support Compute(CaseWalk cases, Action<Case, Value> take)
    {
        Support support = Support.Computed;
        long count = 0;
        foreach (Outcome outcome in cases.Outcomes())
        {
            count++;
            support = support.Join(outcome.Support);
            if (outcome.Body is { } body)
                take(outcome.Case, body);
        }

        return support.Join(OfAllSteps(cases, count));
    }

    /// <summary>
    /// Over ranges and lists, these forms are plain computation. Over other domains they are bounded.
    /// </summary>
    private static Support OfAllSteps(CaseWalk cases, long count)
    {
        if (cases.IsWrittenOut)
            return cases.DomainSupport;

        Tally tally = cases.Run.Scope.Enter(cases.Loop);
        tally.Count += count;
        return cases.DomainSupport.Join(Support.Covering(tally, Evidence.Enumeration));
    }

    private static string NoCase(CaseWalk cases)
    {
        string kept = cases.Loop.Condition is null ? "" : " that meets the condition";
        return $"there is no case at all for {cases.Loop.RangesText}{kept}";
    }

    /// <summary>The witnesses of all the steps would pile up, and say nothing about the whole.</summary>
    private static Value WithoutCase(Value value)
    {
        if (value is Value<Truth> statement)
            return new Value<Truth>(statement.Content with { Case = [] }, statement.Support);
        return value;
    }
}
