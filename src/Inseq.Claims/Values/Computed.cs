using System.Numerics;

namespace Inseq.Claims;

/// <summary>Values that rest on nothing: what is written in the text, and the members of a domain.</summary>
internal static class Computed
{
    public static Value<T> Value<T>(T content)
        where T : class => new(content, Support.Computed);

    public static Value<Interval> Number(BigInteger number) => Value(Interval.Of(number));
}
