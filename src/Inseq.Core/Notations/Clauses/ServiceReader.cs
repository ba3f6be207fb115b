namespace Inseq.Core;

/// <summary>Reads the clauses <c>state method -> reply state</c> of a service.</summary>
internal sealed class ServiceReader(Scanner scanner)
{
    private readonly NamePool states = new();
    private readonly Dictionary<(int State, string Method), (bool Reply, int Next)> answers = [];

    /// <summary>For each state, the offset at which it is first named.</summary>
    private readonly List<int> firstUses = [];

    public Service Read()
    {
        ClauseList.Read(scanner, ReadClause);
        WarnOfStateWithoutClause();
        return new Service(answers, [.. states.Names]);
    }

    private void ReadClause()
    {
        int start = scanner.Here;
        int state = ReadState();
        string method = scanner.Method().ToString();
        ClauseList.ExpectArrow(scanner);
        bool reply = ReadReply();
        int next = ReadState();
        if (!answers.TryAdd((state, method), (reply, next)))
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

    private bool ReadReply()
    {
        if (scanner.AcceptWord("true"))
            return true;
        if (scanner.AcceptWord("false"))
            return false;
        throw scanner.Expected("the reply, true or false");
    }

    /// <summary>Such a state deadlocks every request, and is often a misspelling. Only the first is reported.</summary>
    private void WarnOfStateWithoutClause()
    {
        int[] defined = [.. answers.Keys.Select(request => request.State).Distinct()];
        if (defined.Length == states.Names.Count)
            return;

        int undefined = Enumerable.Range(0, states.Names.Count).Except(defined).First();
        string name = states.Names[undefined];
        string suggestion = Wording.Suggest(name, defined.Select(state => states.Names[state]));
        scanner.Warn(firstUses[undefined], $"state {name} has no clause{suggestion}");
    }
}
