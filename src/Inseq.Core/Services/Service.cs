using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// A service with finitely many states (Appendix C): it answers each method that it has, and changes state.
/// </summary>
public sealed class Service
{
    private const string RegisterClauses = """
        F get   -> false F
        F set:T -> true T
        F set:F -> true F
        T get   -> true T
        T set:T -> true T
        T set:F -> true F
        """;

    private readonly Dictionary<(int State, string Method), (bool Reply, int Next)> answers;

    private readonly HashSet<(int State, string Method)> waiting = [];
    private readonly List<int[]> values = [];

    internal Service(Dictionary<(int State, string Method), (bool Reply, int Next)> answers, string[] stateNames)
    {
        this.answers = answers;
        StateNames = stateNames;
    }

    /// <summary>The Boolean register of Section 10, initially false.</summary>
    public static Service Register { get; } = Parse(RegisterClauses);

    /// <summary>The methods that it has in some state.</summary>
    public IReadOnlyList<string> Methods => field ??= [.. answers.Keys.Select(key => key.Method).Distinct()];

    /// <summary>The number of its states.</summary>
    [Experimental(Plumbing.Id)]
    public int StateCount => StateNames.Count;

    /// <summary>The name of each state, if the service is a table of states. One with variables has none.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<string> StateNames { get; }

    /// <summary>Its variables. A table of states has none.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<ServiceVariable> Variables { get; } = [];

    /// <summary>Reads clauses <c>state method -> reply state</c>. The first names the initial state.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Service Parse(string clauses) => Read(new Scanner(new Source(clauses)));

    /// <summary>The reply to a method and the next state; null if the service lacks the method in that state.</summary>
    /// <param name="state">States count from 0, the initial one, in the order in which the clauses name them.</param>
    /// <param name="method">The method, without its channel.</param>
    public (bool Reply, int Next)? Answer(int state, string method)
    {
        if (answers.TryGetValue((state, method), out (bool Reply, int Next) answer))
            return answer;
        return null;
    }

    /// <summary>Whether the method gets a reply in every state.</summary>
    [Experimental(Plumbing.Id)]
    public bool AlwaysAnswers(string method) =>
        Enumerable.Range(0, StateCount).All(state => Answer(state, method) is not null);

    /// <summary>Whether a request has to wait for another state. Until then it has no <see cref="Answer"/>.</summary>
    [Experimental(Plumbing.Id)]
    public bool Waits(int state, string method) => waiting.Contains((state, method));

    /// <summary>The value in a state of the variable with this index in <see cref="Variables"/>.</summary>
    [Experimental(Plumbing.Id)]
    public int ValueOf(int state, int variable) => values[state][variable];

    /// <summary>The service as a literal of the claim language, with its states numbered from 0.</summary>
    public override string ToString()
    {
        IEnumerable<string> clauses = answers.Select(clause =>
            $"{clause.Key.State} {ActionName.Quote(clause.Key.Method)} -> "
            + $"{Wording.Reply(clause.Value.Reply)} {clause.Value.Next}"
        );
        return $"service {{ {string.Join(", ", clauses)} }}";
    }

    internal static Service Read(Scanner scanner) => new ServiceReader(scanner).Read();
}
