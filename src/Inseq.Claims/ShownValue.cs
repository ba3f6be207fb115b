using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// The value of an expression. One that is of no derived type is a map, a layout, a service or a system.
/// </summary>
public class ShownValue
{
    private readonly Value value;

    internal ShownValue(Value value) => this.value = value;

    /// <summary>The value in its own notation, on one line, as in <c>/a;!</c>. A map has only its expression.</summary>
    public string Text => value is Value<CodeMap> ? Expression : ValueText.Of(value);

    /// <summary>The value as the claim language reads it, as in <c>code { /a;! }</c>.</summary>
    public string Expression => ValueText.AsExpression(value);

    internal Value Value => value;

    internal static ShownValue Of(Value value) =>
        value switch
        {
            Value<Interval> { Content.IsExact: true } number => new ShownNumber(number),
            Value<Interval> { IsSettled: false } open => new ShownUnknown(open),
            Value<Truth> { Content: Truth.Holds } statement => new ShownTruth(statement, holds: true),
            Value<Truth> { IsRefuted: true } statement => new ShownTruth(statement, holds: false),
            Value<Truth> => new ShownUnknown(Statements.Unknown("")),
            Value<string> action => new ShownAction(action),
            Value<Code> code => new ShownCode(code),
            Value<PgaTerm> term => new ShownPga(term),
            Value<RegularThread> thread => new ShownThread(thread),
            Value<Domain> { Content: WrittenList list } => new ShownList(value, list),
            _ => new ShownValue(value),
        };
}

/// <summary>An integer. Infinity is a plain <see cref="ShownValue"/>.</summary>
public sealed class ShownNumber : ShownValue
{
    internal ShownNumber(Value<Interval> number)
        : base(number) => Number = number.Content.Exact;

    /// <summary>The integer.</summary>
    public BigInteger Number { get; }
}

/// <summary>A statement that is unknown, or a number of which only bounds are known. Its text has those.</summary>
public sealed class ShownUnknown : ShownValue
{
    internal ShownUnknown(Value open)
        : base(open)
    {
        if (open is not Value<Interval> { Content: { } number })
            return;
        LowerBound = number.Low.Finite;
        UpperBound = number.High.IsInfinite ? null : number.High.Finite;
    }

    /// <summary>For a number, the least that it can be.</summary>
    public BigInteger? LowerBound { get; }

    /// <summary>For a number, the most that it can be, unless that is infinity.</summary>
    public BigInteger? UpperBound { get; }
}

/// <summary>A statement that holds or fails.</summary>
public sealed class ShownTruth : ShownValue
{
    internal ShownTruth(Value statement, bool holds)
        : base(statement) => Holds = holds;

    /// <summary>Whether it holds.</summary>
    public bool Holds { get; }
}

/// <summary>An action.</summary>
public sealed class ShownAction : ShownValue
{
    internal ShownAction(Value<string> action)
        : base(action) => Name = action.Content;

    /// <summary>Its name, without quotes.</summary>
    public string Name { get; }
}

/// <summary>A piece of code.</summary>
public sealed class ShownCode : ShownValue
{
    internal ShownCode(Value<Code> code)
        : base(code) => Code = code.Content;

    /// <summary>The code.</summary>
    public Code Code { get; }
}

/// <summary>A PGA term.</summary>
public sealed class ShownPga : ShownValue
{
    internal ShownPga(Value<PgaTerm> term)
        : base(term) => Term = term.Content;

    /// <summary>The term.</summary>
    public PgaTerm Term { get; }
}

/// <summary>A thread.</summary>
public sealed class ShownThread : ShownValue
{
    internal ShownThread(Value<RegularThread> thread)
        : base(thread) => Thread = thread.Content.Minimal();

    /// <summary>The minimal thread.</summary>
    public RegularThread Thread { get; }
}

/// <summary>A list, or a row of a table.</summary>
public sealed class ShownList : ShownValue
{
    internal ShownList(Value value, WrittenList list)
        : base(value) => Items = [.. list.Items.Select(Of)];

    /// <summary>The members.</summary>
    public IReadOnlyList<ShownValue> Items { get; }
}
