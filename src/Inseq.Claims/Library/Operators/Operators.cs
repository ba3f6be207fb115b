using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// An operator at one sort. It is called like any built-in function, and so keeps evidence in the same way.
/// </summary>
internal sealed class OperatorFunction(BinaryOperator binary, Parameter[] operands, Sort result, Func<Call, Value> body)
    : BuiltinFunction(Spelling.Of(binary), operands, result, help: "", body)
{
    public BinaryOperator Operator => binary;

    public Sort OperandSort => Parameters[0].Sort;
}

/// <summary>Says which operators there are at which sorts.</summary>
internal static class Operators
{
    /// <summary>The operator, if it is one that applies to nothing but numbers.</summary>
    public static OperatorFunction? OnNumbersAlone(BinaryOperator binary)
    {
        if (binary == BinaryOperator.Range)
            return Of(binary, Sort.Number, Sort.Number.Domain, Range);
        if (Arithmetic.Covers(binary))
            return Of(binary, Sort.Number, Sort.Number, (a, b, _) => Arithmetic.Apply(binary, a.Content, b.Content));
        return null;
    }

    /// <summary>A comparison or a concatenation, or null if the sort has none such.</summary>
    public static OperatorFunction? On(Sort sort, BinaryOperator binary)
    {
        if (sort is Sort<Domain>)
            return ListFunctions.Operator(binary, sort);
        if (binary == BinaryOperator.Concatenate)
            return Concatenation(sort);
        if (sort == Sort.Number)
            return Of(binary, Sort.Number, Sort.Statement, (a, b, _) => Comparisons.OfNumbers(binary, a, b));
        if (sort == Sort.Thread)
            return Of(binary, Sort.Thread, Sort.Statement, (p, q, stop) => Comparisons.OfThreads(binary, p, q, stop));
        if (binary is not (BinaryOperator.Equal or BinaryOperator.Unequal))
            return null;

        if (sort == Sort.Statement)
            return Of(binary, Sort.Statement, Sort.Statement, (a, b, _) => Comparisons.OfStatements(binary, a, b));
        return sort switch
        {
            Sort<string> action => Equality(binary, action),
            Sort<Code> code => Equality(binary, code),
            Sort<PgaTerm> term => Equality(binary, term),
            Sort<CodeMap> map => Equality(binary, map),
            _ => null,
        };
    }

    private static Domain Range(Value<Interval> from, Value<Interval> to, CancellationToken cancellation) =>
        new RangeDomain(from.Content.Exact, to.Content.Exact);

    private static OperatorFunction? Concatenation(Sort sort)
    {
        const BinaryOperator binary = BinaryOperator.Concatenate;
        if (sort == Sort.Code)
            return Of(binary, Sort.Code, Sort.Code, (x, y, _) => x.Content.Concat(y.Content));
        if (sort == Sort.Pga)
            return Of(binary, Sort.Pga, Sort.Pga, (x, y, _) => x.Content.Concat(y.Content));
        return null;
    }

    private static OperatorFunction Equality<T>(BinaryOperator binary, Sort<T> sort)
        where T : class => Of(binary, sort, Sort.Statement, (a, b, _) => Comparisons.OfContents(binary, a, b));

    private static OperatorFunction Of<T, TResult>(
        BinaryOperator binary,
        Sort<T> operands,
        Sort<TResult> result,
        Func<Value<T>, Value<T>, CancellationToken, TResult> meaning
    )
        where T : class
        where TResult : class
    {
        var left = new Parameter<T>("left", operands);
        var right = new Parameter<T>("right", operands);
        Value Body(Call call) => call.Result(meaning(call.ValueOf(left), call.ValueOf(right), call.Cancellation));

        return new OperatorFunction(binary, [left, right], result, Body);
    }
}
