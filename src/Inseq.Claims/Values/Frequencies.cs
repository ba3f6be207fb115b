using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How often each value occurs, for <c>tally</c>.</summary>
internal sealed class Frequencies(CancellationToken cancellation)
{
    private readonly OrderedDictionary<Value, long> counts = new(new SameContent(cancellation));

    /// <summary>The sort of the table for values of a sort.</summary>
    public static Sort TableOf(Sort values) => values.IsUnknown ? values : ListSorts.Of([values, Sort.Number]).Domain;

    public void Add(Value value)
    {
        counts[value] = counts.GetValueOrDefault(value) + 1;
        Limits.Require(counts.Count, WrittenList.Limit, "the size of this list");
    }

    /// <summary>
    /// A row for each value, with its count. Numbers are sorted, and other values come as they occurred.
    /// </summary>
    public WrittenList Table()
    {
        IEnumerable<KeyValuePair<Value, long>> entries = counts;
        if (counts.Keys.FirstOrDefault() is Value<Interval>)
        {
            static ExtendedInteger NumberOf(KeyValuePair<Value, long> entry) => entry.Key.As<Interval>().Content.Low;
            entries = entries.OrderBy(entry => NumberOf(entry).IsInfinite).ThenBy(entry => NumberOf(entry).Finite);
        }

        static Value Row(KeyValuePair<Value, long> entry) =>
            Computed.Value<Domain>(new WrittenList([entry.Key, Computed.Number(entry.Value)]));
        return new WrittenList([.. entries.Select(Row)]);
    }
}
