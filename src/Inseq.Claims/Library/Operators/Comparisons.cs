using Inseq.Core;

namespace Inseq.Claims;

/// <summary>What the comparisons mean at each sort, and what they show when a claim is refuted.</summary>
internal static class Comparisons
{
    /// <summary>A comparison holds or fails only if it does so wherever the numbers lie between their bounds.</summary>
    public static Truth OfNumbers(BinaryOperator comparison, Value<Interval> left, Value<Interval> right)
    {
        Interval a = left.Content;
        Interval b = right.Content;

        // On bool?, the operators ! and & are those of three-valued logic.
        bool? answer = comparison switch
        {
            BinaryOperator.AtMost => a.IsAtMost(b),
            BinaryOperator.AtLeast => b.IsAtMost(a),
            BinaryOperator.Less => !b.IsAtMost(a),
            BinaryOperator.Greater => !a.IsAtMost(b),
            BinaryOperator.Equal => a.IsAtMost(b) & b.IsAtMost(a),
            BinaryOperator.Unequal => !(a.IsAtMost(b) & b.IsAtMost(a)),
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };
        if (answer is not { } holds)
            return new Truth.Unknown(Interval.ReasonOf(a, b));

        Truth truth = Truth.Of(holds, Exhibits.OfSides(left, right).Then(a.Exhibits).Then(b.Exhibits));
        if (a.Attained is null && b.Attained is null)
            return truth;

        // Whether the answer is what it is because the left side is large, or because it is small.
        bool? isLeftLarge = comparison switch
        {
            BinaryOperator.Greater or BinaryOperator.AtLeast => holds,
            BinaryOperator.Less or BinaryOperator.AtMost => !holds,
            _ when a.Equals(b) => null,
            _ => b.IsAtMost(a),
        };
        return truth with { Case = [.. DecidingCase(a, isLeftLarge), .. DecidingCase(b, !isLeftLarge)] };
    }

    /// <summary>On threads, <c>&lt;=</c> is the approximation order ⊑.</summary>
    public static Truth OfThreads(
        BinaryOperator comparison,
        Value<RegularThread> left,
        Value<RegularThread> right,
        CancellationToken cancellation
    )
    {
        RegularThread p = left.Content;
        RegularThread q = right.Content;

        // Laws mostly compare threads that have the very same equations, which leaves nothing to decide.
        IReadOnlyList<bool>? separatingRun = null;
        if (!p.IsIdenticalTo(q))
            separatingRun = Comparison.Of(p, q, cancellation).SeparatingRun;

        bool areEqual = separatingRun is null;
        bool holds = comparison switch
        {
            BinaryOperator.Equal => areEqual,
            BinaryOperator.Unequal => !areEqual,
            BinaryOperator.AtMost => areEqual || p.IsBelow(q, cancellation),
            BinaryOperator.AtLeast => areEqual || q.IsBelow(p, cancellation),
            BinaryOperator.Less => !areEqual && p.IsBelow(q, cancellation),
            BinaryOperator.Greater => !areEqual && q.IsBelow(p, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };

        if (comparison is BinaryOperator.Equal or BinaryOperator.Unequal && separatingRun is { } replies)
        {
            var leftRun = Exhibits.OfRun("the left thread", p, replies);
            return Truth.Of(holds, leftRun.Then(Exhibits.OfRun("the right thread", q, replies)));
        }

        return Truth.Of(holds, Exhibits.OfSides(left, right));
    }

    public static Truth OfStatements(BinaryOperator equality, Value<Truth> left, Value<Truth> right)
    {
        if (left.Content is Truth.Unknown)
            return left.Content;
        if (right.Content is Truth.Unknown)
            return right.Content;
        bool areEqual = (left.Content is Truth.Holds) == (right.Content is Truth.Holds);
        return Truth.Of(Satisfies(equality, areEqual));
    }

    /// <summary><c>==</c> or <c>!=</c>, for the sorts whose contents know their own equality.</summary>
    public static Truth OfContents(BinaryOperator equality, Value left, Value right) =>
        Truth.Of(Satisfies(equality, left.HasContentOf(right)), Exhibits.OfSides(left, right));

    /// <summary>One case makes a maximum large, but it takes them all to make it small. Null is for a tie.</summary>
    private static Assignment[] DecidingCase(Interval side, bool? isLarge)
    {
        if (side.Attained is not { } attained || isLarge == (attained.Extreme == Extreme.Minimum))
            return [];
        return attained.Case;
    }

    private static bool Satisfies(BinaryOperator equality, bool areEqual) =>
        areEqual == (equality == BinaryOperator.Equal);
}
