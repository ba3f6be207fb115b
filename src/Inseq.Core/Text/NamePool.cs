namespace Inseq.Core;

/// <summary>Numbers names from 0 in order of first use, and keeps one string for each.</summary>
/// <remarks>A claim makes millions of pools with a name or two, so only a larger pool gets a hash table.</remarks>
internal sealed class NamePool
{
    private const int MostWithoutTable = 4;

    private readonly List<string> names = [];
    private Dictionary<string, int>? table;

    public IReadOnlyList<string> Names => names;

    /// <summary>The name's number. Only a name that is new costs an allocation.</summary>
    public int IndexOf(ReadOnlySpan<char> name) => Find(name) ?? Add(name.ToString());

    /// <summary>The same for a name that is a string already, which is then the one that is kept.</summary>
    public int IndexOf(string name) => Find(name) ?? Add(name);

    /// <summary>The name's number, if it has one.</summary>
    public int? Find(ReadOnlySpan<char> name)
    {
        if (table is not null)
            return table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int known) ? known : null;

        for (int index = 0; index < names.Count; index++)
        {
            if (name.SequenceEqual(names[index]))
                return index;
        }
        return null;
    }

    /// <summary>The one string that is kept for the name.</summary>
    public string Intern(ReadOnlySpan<char> name) => names[IndexOf(name)];

    private int Add(string name)
    {
        int index = names.Count;
        names.Add(name);
        if (table is not null)
            table.Add(name, index);
        else if (names.Count > MostWithoutTable)
            table = names.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);
        return index;
    }
}
