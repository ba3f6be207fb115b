namespace Inseq.Claims;

/// <summary>A list whose members have one sort. Every such list is a domain.</summary>
internal sealed class DomainSort(Sort member) : Sort<Domain>($"a list of {member.Plural}", $"lists of {member.Plural}")
{
    public Sort Member => member;

    public override bool IsComparable => member.IsComparable;
}

/// <summary>A written list whose members differ in sort, such as <c>[P, shortest(P)]</c>: a row of a table.</summary>
internal sealed class RowSort(Sort[] members)
    : Sort<Domain>($"a row of {string.Join(" and ", members.AsEnumerable())}", "rows")
{
    public Sort[] Members => members;

    public override bool IsComparable => Array.TrueForAll(members, member => member.IsComparable);
}

/// <summary>The sort of a parameter that takes lists of many sorts. No value has it.</summary>
internal sealed class SomeListSort(string name, Func<Sort, bool> includes) : Sort<Domain>(name, "lists")
{
    public bool Includes(Sort sort) => includes(sort);
}

internal static class ListSorts
{
    private static readonly List<RowSort> Rows = [];

    /// <summary>
    /// The sort of <c>[]</c>, which fits every list. Where nothing says otherwise, it is one of numbers.
    /// </summary>
    public static DomainSort Empty { get; } = new(Sort.Number);

    /// <summary>The sort of a written list whose members have these sorts.</summary>
    public static Sort Of(Sort[] members)
    {
        if (members.Length == 0)
            return Empty;
        if (Array.Exists(members, member => member.IsUnknown))
            return Sort.Unknown;
        if (members.Distinct().Count() == 1)
            return members[0].Domain;
        if (members.Distinct().Except([Empty]).ToArray() is [DomainSort others])
            return others.Domain;

        lock (Rows)
        {
            RowSort? row = Rows.Find(known => known.Members.SequenceEqual(members));
            if (row is null)
            {
                row = new RowSort(members);
                Rows.Add(row);
            }
            return row;
        }
    }

    /// <summary>
    /// The sort that a list has where its members must be alike. In a row with a thread, code then stands for its
    /// thread, so <c>[X, P]</c> is a list of threads. Other sorts stay as they are.
    /// </summary>
    public static Sort Widened(Sort sort)
    {
        if (sort is DomainSort list)
            return Widened(list.Member).Domain;
        if (sort is not RowSort row)
            return sort;

        Sort[] members = Array.ConvertAll(row.Members, Widened);
        if (members.Contains(Sort.Thread) && Array.TrueForAll(members, member => member.Fits(Sort.Thread)))
            return Sort.Thread.Domain;
        return members.Distinct().Count() == 1 ? members[0].Domain : row;
    }
}
