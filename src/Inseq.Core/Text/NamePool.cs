namespace Inseq.Core;

/// <summary>Numbers names in order of first use, and keeps one string for each.</summary>
internal sealed class NamePool
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> indices = new(StringComparer.Ordinal);

    public IReadOnlyList<string> Names => names;

    public int IndexOf(ReadOnlySpan<char> name)
    {
        if (!indices.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int index))
        {
            index = names.Count;
            names.Add(name.ToString());
            indices.Add(names[index], index);
        }
        return index;
    }

    public string Intern(ReadOnlySpan<char> name) => names[IndexOf(name)];
}
