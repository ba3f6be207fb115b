namespace Inseq.Core;

/// <summary>A table of named states, as the user wrote it. It may be sparse, so it holds only its clauses.</summary>
internal sealed class WrittenTable(
    OrderedDictionary<(int State, string Method), ServiceEntry> entries,
    IReadOnlyList<string> stateNames
) : ServiceTable
{
    public override int StateCount => stateNames.Count;

    public override IReadOnlyList<string> Methods { get; } = [.. entries.Keys.Select(key => key.Method).Distinct()];

    public override IReadOnlyList<string> StateNames => stateNames;

    /// <summary>They number the states, since a spliced name need not be a word.</summary>
    public override IEnumerable<string> Clauses =>
        entries.Select(clause => $"{clause.Key.State} {ActionName.Quote(clause.Key.Method)} -> {Spell(clause.Value)}");

    public override ServiceEntry Entry(int state, string method)
    {
        if (entries.TryGetValue((state, method), out ServiceEntry entry))
            return entry;
        return ServiceEntry.Lack;
    }

    private static string Spell(ServiceEntry entry)
    {
        if (entry.Answer is not { } answer)
            return "wait";
        return $"{Wording.Reply(answer.Reply)} {answer.Next}";
    }
}
