namespace Inseq.Core;

/// <summary>
/// Reads a service. Its first clause tells whether it has variables, or is a table with clauses
/// <c>state method -> reply state</c> and <c>state method -> wait</c>.
/// </summary>
internal sealed class ServiceReader(Scanner scanner)
{
    private readonly NamePool states = new();
    private readonly OrderedDictionary<(int State, string Method), ServiceEntry> entries = [];
    private readonly ServiceLookahead ahead = new(scanner);

    /// <summary>For each state, the offset at which it is first named.</summary>
    private readonly List<int> firstUses = [];

    public Service Read()
    {
        scanner.SkipBlanks();
        scanner.LinesMatter = true;
        if (SeesClauseWithVariables())
            return new Service(new ServiceCompiler(new ServiceProgramReader(scanner).Read(), scanner).Compile());

        ClauseList.Read(scanner, ReadClause);
        WarnOfStateWithoutClause();
        return new Service(new WrittenTable(entries, states.Names));
    }

    private bool SeesClauseWithVariables() =>
        !ahead.SeesTableClause() && (ahead.SeesDeclaration() || ahead.SeesRule() || ahead.SeesDeclarationWithoutVar());

    private void ReadClause()
    {
        if (SeesClauseWithVariables())
            throw scanner.Error($"expected a state and a method, as in the first clause; {ServiceSlips.Mixed}");

        int start = scanner.Here;
        int state = ReadState();
        string method = scanner.Method().ToString();
        ClauseList.ExpectArrow(scanner);
        if (!entries.TryAdd((state, method), ReadEntry()))
            throw scanner.Source.Error(start, $"state {states.Names[state]} already has a clause for {method}");
    }

    private int ReadState()
    {
        int start = scanner.Here;
        ReadOnlySpan<char> name = scanner.Alphanumeric();
        if (name.IsEmpty)
            throw scanner.Expected("a state's name");
        int state = states.IndexOf(name);
        if (state == firstUses.Count)
            firstUses.Add(start);
        return state;
    }

    private ServiceEntry ReadEntry()
    {
        if (scanner.AcceptWord("true"))
            return ServiceEntry.Answering(true, ReadState());
        if (scanner.AcceptWord("false"))
            return ServiceEntry.Answering(false, ReadState());
        if (!scanner.AcceptWord("wait"))
            throw scanner.Expected("the reply, true or false, or wait");
        if (!ClauseList.AtEndOfClause(scanner))
            throw scanner.Expected("the end of the clause", "; a request that waits leaves the state as it is");
        return ServiceEntry.Wait;
    }

    /// <summary>Such a state deadlocks every request, and is often a misspelling. Only the first is reported.</summary>
    private void WarnOfStateWithoutClause()
    {
        int[] defined = [.. entries.Keys.Select(request => request.State).Distinct()];
        if (defined.Length == states.Names.Count)
            return;

        int undefined = Enumerable.Range(0, states.Names.Count).Except(defined).First();
        string name = states.Names[undefined];
        string suggestion = Wording.Suggest(name, defined.Select(state => states.Names[state]));
        scanner.Warn(firstUses[undefined], $"state {name} has no clause{suggestion}");
    }
}
