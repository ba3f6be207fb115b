namespace Inseq.Core;

/// <summary>
/// The names in a file of equations. Large files number their states, as in P123456, so a name that is the first
/// name's stem and a small number indexes an array. Any other name goes through a dictionary.
/// </summary>
internal sealed class StateNames(Scanner scanner, ThreadBuilder builder, int equations)
{
    private readonly Entry[] numbered = new Entry[equations + 2];
    private readonly NamePool others = new();
    private Entry[] otherEntries = new Entry[16];
    private string? stem;
    private int undefined;

    public int Use(ReadOnlySpan<char> name, int offset) => Find(name, offset).State - 1;

    public int Define(ReadOnlySpan<char> name, int offset)
    {
        ref Entry entry = ref Find(name, offset);
        if (entry.IsDefined)
            throw scanner.Source.Error(
                offset,
                $"{name} is already defined on line {scanner.Source.Locate(~entry.Offset).Line}"
            );
        (entry.Offset, undefined) = (~offset, undefined - 1);
        return entry.State - 1;
    }

    public void RequireAllDefined()
    {
        if (undefined == 0)
            return;
        IEnumerable<Entry> used = numbered.Concat(otherEntries).Where(entry => entry.State > 0);
        int offset = used.Where(entry => !entry.IsDefined).Min(entry => entry.Offset);
        string name = NameAt(offset);
        IEnumerable<string> defined = used.Where(entry => entry.IsDefined)
            .Take(10_000)
            .Select(entry => NameAt(~entry.Offset));
        throw scanner.Source.Error(offset, $"{name} has no equation{Wording.Suggest(name, defined)}");
    }

    private string NameAt(int offset)
    {
        scanner.Offset = offset;
        return scanner.BareName().ToString();
    }

    private ref Entry Find(ReadOnlySpan<char> name, int offset)
    {
        ref Entry entry = ref NumberOf(name) is >= 0 and var number ? ref numbered[number] : ref Other(name);
        if (entry.State == 0)
            (entry, undefined) = (new Entry { State = builder.Add() + 1, Offset = offset }, undefined + 1);
        return ref entry;
    }

    private ref Entry Other(ReadOnlySpan<char> name)
    {
        int index = others.IndexOf(name);
        if (index == otherEntries.Length)
            Array.Resize(ref otherEntries, 2 * index);
        return ref otherEntries[index];
    }

    /// <summary>The number after the stem, if it has no leading zero and fits the array; else -1.</summary>
    private int NumberOf(ReadOnlySpan<char> name)
    {
        stem ??= name.TrimEnd("0123456789").ToString();
        if (
            name.Length <= stem.Length
            || !name.StartsWith(stem)
            || (name[stem.Length] == '0' && name.Length > stem.Length + 1)
        )
            return -1;
        int number = 0;
        foreach (char digit in name[stem.Length..])
        {
            number = (number * 10) + (digit - '0');
            if (!char.IsAsciiDigit(digit) || number >= numbered.Length)
                return -1;
        }
        return number;
    }

    /// <summary>One more than the state, and where the name is first used or, complemented, where it is defined.</summary>
    private struct Entry
    {
        public int State,
            Offset;

        public readonly bool IsDefined => Offset < 0;
    }
}
