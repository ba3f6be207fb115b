using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Tells values of one sort apart, whatever they rest on. Lists are compared member by member.</summary>
/// <remarks>Two open numbers with the same bounds may differ, so a value that is not known is undecided.</remarks>
internal sealed class SameContent(CancellationToken cancellation) : IEqualityComparer<Value>
{
    public bool Equals(Value? x, Value? y)
    {
        if (x is null || y is null)
            return x == y;

        return x switch
        {
            Value<Interval> number => Known(number) == Known(y.As<Interval>()),
            Value<Truth> statement => statement.Decided() == y.As<Truth>().Decided(),
            Value<Domain> list => MembersOf(list).SequenceEqual(MembersOf(y.As<Domain>()), this),
            _ => x.HasContentOf(y),
        };
    }

    public int GetHashCode(Value obj) =>
        obj switch
        {
            Value<Interval> number => Known(number).GetHashCode(),
            Value<Truth> statement => statement.Decided().GetHashCode(),
            Value<Domain> list => MembersOf(list).Select(GetHashCode).Aggregate(0, HashCode.Combine),
            _ => obj.ContentHash(),
        };

    private static ExtendedInteger Known(Value<Interval> number)
    {
        if (!number.IsSettled)
            throw new UndecidedException($"this needs an exact number, and {number.Content.Reason}");
        return number.Content.Low;
    }

    private IEnumerable<Value> MembersOf(Value<Domain> list)
    {
        foreach (Value member in list.Content.RequireFinite().Members(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return member;
        }
    }
}
