using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Writes an automaton over the atoms of an <see cref="LtlReader"/> in version 1 of HOA.</summary>
/// <remarks>
/// Each atom is a proposition, and a label spells out the conditions that its edge reads. A long condition gets an
/// alias, because conditions share their parts and could be exponentially long in full.
/// </remarks>
internal sealed class HoaWriter(BuchiAutomaton automaton, string[] atoms)
{
    private const int LongestWithoutAlias = 60;

    private readonly Dictionary<string, int> numbers = atoms
        .Index()
        .ToDictionary(atom => atom.Item, atom => atom.Index);
    private readonly Dictionary<Condition, string> spellings = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> aliases = [];

    public string Text()
    {
        // The body comes first, since it finds the aliases.
        List<string> body = [];
        for (int state = 0; state < automaton.Edges.Length; state++)
        {
            body.Add($"State: {state}");
            body.AddRange(automaton.Edges[state].Select(edge => $"[{LabelOf(edge)}] {edge.Target}{MarksOf(edge)}"));
        }

        string[] lines =
        [
            "HOA: v1",
            $"States: {automaton.Edges.Length}",
            "Start: 0",
            string.Join(' ', [$"AP: {atoms.Length}", .. atoms.Select(ActionName.Quote)]),
            .. aliases,
            .. Acceptance(),
            "properties: trans-labels explicit-labels trans-acc",
            "--BODY--",
            .. body,
            "--END--",
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<int> Members(ulong set) =>
        Enumerable.Range(0, TranslationBudget.MostBits).Where(index => (set >> index & 1) == 1);

    private static string MarksOf(BuchiEdge edge)
    {
        if (edge.Marks == 0)
            return "";
        return $" {{{string.Join(' ', Members(edge.Marks))}}}";
    }

    private string[] Acceptance()
    {
        int marks = automaton.MarkCount;
        if (marks == 0)
            return ["acc-name: all", "Acceptance: 0 t"];

        string name = marks == 1 ? "Buchi" : $"generalized-Buchi {marks}";
        string each = string.Join('&', Enumerable.Range(0, marks).Select(mark => $"Inf({mark})"));
        return [$"acc-name: {name}", $"Acceptance: {marks} {each}"];
    }

    private string LabelOf(BuchiEdge edge)
    {
        string[] parts =
        [
            .. Members(edge.Holding).Select(index => Spelling(automaton.Conditions[index])),
            .. Members(edge.Failing).Select(index => Negated(automaton.Conditions[index])),
        ];
        if (parts.Length == 0)
            return "t";
        return string.Join('&', parts);
    }

    private string Negated(Condition condition)
    {
        if (condition is Condition.Conjunction)
            return $"!({Spelling(condition)})";
        return $"!{Spelling(condition)}";
    }

    private string Spelling(Condition condition)
    {
        if (spellings.TryGetValue(condition, out string? spelling))
            return spelling;

        spelling = condition switch
        {
            Condition.Negation negation => Negated(negation.Operand),
            Condition.Conjunction both => $"{Spelling(both.Left)}&{Spelling(both.Right)}",
            _ => $"{numbers[((Condition.Holds)condition).Name]}",
        };
        if (spelling.Length > LongestWithoutAlias)
        {
            string alias = $"@c{aliases.Count}";
            aliases.Add($"Alias: {alias} {spelling}");
            spelling = alias;
        }
        spellings.Add(condition, spelling);
        return spelling;
    }
}
