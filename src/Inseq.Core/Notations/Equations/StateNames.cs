namespace Inseq.Core;

/// <summary>
/// The names in a file of equations. A name gets its state when it first occurs, whether used or defined.
/// </summary>
/// <remarks>
/// Large files number their states, as in P123456, and hashing those names would be most of the cost of reading.
/// So a name that is the first name's stem and a small number indexes an array. Any other name goes through a
/// dictionary. No name's text is kept for the errors: it is read again from its offset.
/// </remarks>
/// <param name="source">The text that holds the names.</param>
/// <param name="nameAt">The name at an offset, as it was typed.</param>
/// <param name="builder">Where their states are added.</param>
/// <param name="equations">An upper bound on the number of equations.</param>
internal sealed class StateNames(Source source, Func<int, string> nameAt, ThreadBuilder builder, int equations)
{
    private const int NotNumbered = -1;
    private const int MostNamesToSuggestFrom = 10_000;

    private readonly Entry[] numbered = new Entry[equations + 2];
    private readonly NamePool otherNames = new();
    private Entry[] others = new Entry[16];
    private string? stem;
    private int undefinedCount;

    /// <summary>The state of a name that occurs on a right-hand side.</summary>
    public int Use(ReadOnlySpan<char> name, int offset) => Find(name, offset).State;

    /// <summary>The state of a name that occurs on a left-hand side, which it may do once.</summary>
    public int Define(ReadOnlySpan<char> name, int offset)
    {
        ref Entry entry = ref Find(name, offset);
        if (entry.IsDefined)
            throw AlreadyDefined(offset, entry);
        entry = Entry.Defined(entry.State, offset);
        undefinedCount--;
        return entry.State;
    }

    /// <summary>Reports the first name that has no equation, if there is one.</summary>
    public void RequireAllDefined()
    {
        if (undefinedCount == 0)
            return;

        IEnumerable<Entry> entries = numbered.Concat(others).Where(entry => entry.Occurs);
        int offset = entries.Where(entry => !entry.IsDefined).Min(entry => entry.Offset);
        string name = nameAt(offset);
        IEnumerable<Entry> defined = entries.Where(entry => entry.IsDefined).Take(MostNamesToSuggestFrom);
        string suggestion = Wording.Suggest(name, defined.Select(entry => nameAt(entry.Offset)));
        if (name is "s" or "d")
            suggestion = Wording.Offer(name.ToUpperInvariant());
        else if (suggestion == "" && char.IsLower(name[0]))
            suggestion = $"; if it is an action, a thread must follow, as in {name} o S";
        throw source.Error(offset, $"{name} has no equation{suggestion}");
    }

    /// <summary>The name of each of the builder's states. Null if the text has none.</summary>
    public WrittenNames? ByState()
    {
        if (stem is not { } prefix)
            return null;

        // The numbered names have their own numbers as keys, and the others come after them.
        var keys = new int[builder.Count];
        Array.Fill(keys, WrittenNames.None);
        int firstOther = numbered.Length;
        for (int key = 0; key < firstOther + otherNames.Names.Count; key++)
        {
            Entry entry = key < firstOther ? numbered[key] : others[key - firstOther];
            if (entry.Occurs)
                keys[entry.State] = key;
        }

        IReadOnlyList<string> rest = otherNames.Names;
        return new WrittenNames(keys, key => key < firstOther ? $"{prefix}{key}" : rest[key - firstOther])
        {
            AreReady = rest.Count == 0 && prefix != "" && prefix.All(c => char.IsAsciiLetter(c) || c == '_'),
        };
    }

    private InputException AlreadyDefined(int offset, Entry earlier)
    {
        int line = source.Locate(earlier.Offset).Line;
        return source.Error(offset, $"{nameAt(offset)} is already defined on line {line}");
    }

    private ref Entry Find(ReadOnlySpan<char> name, int offset)
    {
        ref Entry entry = ref SlotOf(name);
        if (!entry.Occurs)
        {
            entry = Entry.Used(builder.Add(), offset);
            undefinedCount++;
        }
        return ref entry;
    }

    private ref Entry SlotOf(ReadOnlySpan<char> name)
    {
        int number = NumberOf(name);
        if (number != NotNumbered)
            return ref numbered[number];

        int index = otherNames.IndexOf(name);
        if (index == others.Length)
            Array.Resize(ref others, 2 * index);
        return ref others[index];
    }

    /// <summary>The number after the stem, if it fits the array. P01 has none, since it is not P1.</summary>
    private int NumberOf(ReadOnlySpan<char> name)
    {
        stem ??= name.TrimEnd("0123456789").ToString();
        if (name.Length <= stem.Length || !name.StartsWith(stem))
            return NotNumbered;
        ReadOnlySpan<char> digits = name[stem.Length..];
        if (digits[0] == '0' && digits.Length > 1)
            return NotNumbered;

        int number = 0;
        foreach (char digit in digits)
        {
            number = (number * 10) + (digit - '0');
            if (!char.IsAsciiDigit(digit) || number >= numbered.Length)
                return NotNumbered;
        }
        return number;
    }

    /// <summary>What is known of a name, in eight bytes. The default is a name that has not occurred.</summary>
    private readonly struct Entry
    {
        private readonly int statePlusOne;

        /// <summary>Complemented, and so negative, once the name is defined.</summary>
        private readonly int markedOffset;

        private Entry(int state, int markedOffset)
        {
            statePlusOne = state + 1;
            this.markedOffset = markedOffset;
        }

        public bool Occurs => statePlusOne != 0;

        public bool IsDefined => markedOffset < 0;

        public int State => statePlusOne - 1;

        /// <summary>Where the name is defined or, until then, where it is first used.</summary>
        public int Offset => IsDefined ? ~markedOffset : markedOffset;

        public static Entry Used(int state, int offset) => new(state, offset);

        public static Entry Defined(int state, int offset) => new(state, ~offset);
    }
}
