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
        return Truth.Of(holds, Exhibits.OfSides(left, right).Then(a.Exhibits).Then(b.Exhibits));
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
        var equality = Comparison.Of(p, q, cancellation);
        bool holds = comparison switch
        {
            BinaryOperator.Equal => equality.AreEqual,
            BinaryOperator.Unequal => !equality.AreEqual,
            BinaryOperator.AtMost => equality.AreEqual || p.IsBelow(q, cancellation),
            BinaryOperator.AtLeast => equality.AreEqual || q.IsBelow(p, cancellation),
            BinaryOperator.Less => !equality.AreEqual && p.IsBelow(q, cancellation),
            BinaryOperator.Greater => !equality.AreEqual && q.IsBelow(p, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };

        if (comparison is BinaryOperator.Equal or BinaryOperator.Unequal && equality.SeparatingRun is { } replies)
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

    private static bool Satisfies(BinaryOperator equality, bool areEqual) =>
        areEqual == (equality == BinaryOperator.Equal);
}
