using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The meaning of each operator, for operands that have been checked.</summary>
internal static class Operators
{
    public static Typed Connective(string word, Typed left, Typed right) => new(Sort.Truth, frame => word switch
            {
                "and" => left.Value<Truth>(frame).And(() => right.Value<Truth>(frame)),
                "or" => !(!left.Value<Truth>(frame)).And(() => !right.Value<Truth>(frame)),
                _ => !(left.Value<Truth>(frame) with { Exhibits = [] }).And(() => !right.Value<Truth>(frame)),
            });

    public static Typed Arithmetic(string symbol, Typed left, Typed right) =>
        new(Sort.Number, frame => Interval.Combine(symbol, left.Value<Interval>(frame), right.Value<Interval>(frame)));

    /// <summary>Null if the sort has no concatenation.</summary>
    public static Typed? Concatenation(Typed left, Typed right) =>
        left.Sort == Sort.Code ? new Typed(Sort.Code, frame => left.Value<Code>(frame).Concat(right.Value<Code>(frame)))
        : left.Sort == Sort.Pga
            ? new Typed(Sort.Pga, frame => left.Value<PgaTerm>(frame).Concat(right.Value<PgaTerm>(frame)))
        : null;

    public static Typed Conditional(Typed condition, Typed[] branches) => new(branches[0].Sort, frame =>
        {
            Truth truth = condition.Value<Truth>(frame);
            return branches[Decided(truth) ? 0 : 1].Evaluate(frame) switch
            {
                Truth result => result.NoStrongerThan(truth.Evidence),
                Interval result when result.Evidence < truth.Evidence => result with { Evidence = truth.Evidence },
                var result => result,
            };
        });

    /// <summary>The value of a statement that a computation goes on from, where an unknown or a sample will not do.</summary>
    public static bool Decided(Truth truth) =>
        truth is { Value: { } value, Evidence: not Evidence.Sample }
            ? value
            : throw new UndecidedException(
                truth.Value is null ? truth.Reason : "a computation would have to rest on a sample"
            );

    public static bool HasEquality(Sort sort) =>
        new[] { Sort.Number, Sort.Action, Sort.Code, Sort.Thread, Sort.Pga, Sort.Map }.Contains(sort);

    /// <summary>Null if the sort has no such comparison.</summary>
    public static Typed? Comparison(string symbol, Typed left, Typed right)
    {
        bool applies = symbol is "==" or "!="
            ? HasEquality(left.Sort) || left.Sort == Sort.Truth
            : left.Sort == Sort.Number || left.Sort == Sort.Thread;
        return !applies ? null : new Typed(Sort.Truth, frame => (left.Evaluate(frame), right.Evaluate(frame)) switch
                {
                    (Interval a, Interval b) => Compare(symbol, a, b),
                    (RegularThread p, RegularThread q) => Compare(symbol, p, q, frame.Run.Cancellation),
                    (Truth { Value: null } open, _) => open,
                    (_, Truth { Value: null } open) => open,
                    (Truth a, Truth b) => new Truth(a.Value == b.Value == (symbol == "=="), a.Evidence).NoStrongerThan(
                        b.Evidence
                    ),
                    var (a, b) => new Truth(a.Equals(b) == (symbol == "==")) { Exhibits = Exhibit.Sides(a, b) },
                });
    }

    public static Typed Satisfies(Typed thread, Func<Frame, Formula> formula) => new(Sort.Truth, frame =>
        {
            (var checker, Formula f) = (
                new ModelChecker(thread.Value<RegularThread>(frame), frame.Run.Cancellation),
                formula(frame)
            );
            bool holds = checker.States(f)[0];
            return new Truth(holds)
            {
                Exhibits = holds
                    ? []
                    : Exhibit.Later(() =>
                        Exhibit.Of("it fails along this run", Explanation.Of(checker, Formula.Not(f)))
                    ),
            };
        });

    public static Formula Temporal(string word, Formula[] operands) =>
        word switch
        {
            "true" => new Formula.True(),
            "false" => Formula.Not(new Formula.True()),
            "terminated" => new Formula.Terminated(),
            "deadlock" => new Formula.Deadlock(),
            "not" => Formula.Not(operands[0]),
            "and" => new Formula.And(operands[0], operands[1]),
            "or" => Formula.Or(operands[0], operands[1]),
            "implies" => Formula.Or(Formula.Not(operands[0]), operands[1]),
            "after" => new Formula.After(operands[0] is Formula.True, operands[1]),
            "EX" => new Formula.EX(operands[0]),
            "EG" => new Formula.EG(operands[0]),
            "EF" => Formula.EF(operands[0]),
            "AX" => Formula.AX(operands[0]),
            "AG" => Formula.AG(operands[0]),
            "AF" => Formula.AF(operands[0]),
            "E" => new Formula.EU(operands[0], operands[1]),
            _ => Formula.AU(operands[0], operands[1]),
        };

    private static Truth Compare(string symbol, Interval a, Interval b)
    {
        bool? value = symbol switch
        {
            "<=" => a.IsAtMost(b),
            ">=" => b.IsAtMost(a),
            "<" => !b.IsAtMost(a),
            ">" => !a.IsAtMost(b),
            _ => (a.IsAtMost(b) & b.IsAtMost(a)) ^ (symbol == "!="),
        };
        return value is null
            ? Truth.Unknown(a.Reason == "" ? b.Reason : a.Reason)
            : new Truth(value, a.Evidence)
            {
                Exhibits = Exhibit.Sides(a, b).Concat(a.Exhibits).Concat(b.Exhibits),
            }.NoStrongerThan(b.Evidence);
    }

    /// <summary>On threads, &lt;= is ⊑.</summary>
    private static Truth Compare(string symbol, RegularThread p, RegularThread q, CancellationToken cancellation)
    {
        var comparison = Core.Comparison.Of(p, q, cancellation);
        bool value = symbol switch
        {
            "==" => comparison.AreEqual,
            "!=" => !comparison.AreEqual,
            _ when comparison.AreEqual => symbol.Length == 2,
            _ => symbol[0] == '<' ? p.IsBelow(q, cancellation) : q.IsBelow(p, cancellation),
        };
        return new Truth(value)
        {
            Exhibits =
                symbol is "==" or "!=" && comparison.SeparatingRun is { } replies
                    ? Exhibit.Difference(replies, ("the left thread", p), ("the right thread", q))
                    : Exhibit.Sides(p, q),
        };
    }
}
