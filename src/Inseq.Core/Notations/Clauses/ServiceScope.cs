namespace Inseq.Core;

/// <summary>The names that an expression of a service may use: its variables, and the indices of a clause.</summary>
internal sealed class ServiceScope(Scanner scanner)
{
    private static readonly string[] Keywords =
    [
        .. "var in for when wait true false not and or implies if then else mod".Split(' '),
    ];

    private readonly NamePool variableNames = new();
    private readonly List<ServiceVariable> variables = [];

    public IReadOnlyList<ServiceVariable> Variables => variables;

    /// <summary>The indices that <c>for</c> has bound, with their present values.</summary>
    public Dictionary<string, int> Indices { get; } = [];

    /// <summary>The method of the clause that is being read, for advice.</summary>
    public MethodPattern? Method { get; set; }

    public static bool IsKeyword(string word) => Keywords.Contains(word);

    public void Declare(ServiceVariable variable)
    {
        variableNames.IndexOf(variable.Name);
        variables.Add(variable);
    }

    public int? Find(string name) => variableNames.Find(name);

    /// <summary>Reads the name of a new variable or index.</summary>
    public string ReadNewName()
    {
        int start = scanner.Here;
        if (!scanner.SeesAction || scanner.Next == '"')
            throw scanner.Expected("a name");
        string name = scanner.Alphanumeric().ToString();
        if (!ActionName.Starts(name[0]) || !name.All(ActionName.Continues))
            throw scanner.Source.Error(start, $"a variable's name is one word, which {ActionName.Quote(name)} is not");
        if (IsKeyword(name))
            throw scanner.Source.Error(start, $"'{name}' is a keyword in a service; choose another name");
        if (Find(name) is not null || Indices.ContainsKey(name))
            throw scanner.Source.Error(start, $"the name {name} is taken already");
        return name;
    }

    public InputException Unknown(int offset, string name)
    {
        string advice = Wording.Suggest(name, [.. variableNames.Names, .. Indices.Keys, "true", "false", "wait"]);
        if (Method is not null && Method.Has(name))
            advice = $"; if it is a parameter, give its values after the method, as in 'for {name} in 0..3'";
        if (advice == "")
            advice = $"; declare it with 'var' before this clause, or write ${{{name}}} for a value from outside";
        return scanner.Source.Error(offset, $"the service has no variable {name}{advice}");
    }
}
