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

    internal Service(Dictionary<(int State, string Method), (bool Reply, int Next)> answers) => this.answers = answers;

    /// <summary>The Boolean register of Section 10, initially false.</summary>
    public static Service Register { get; } = Parse(RegisterClauses);

    /// <summary>The methods that it has in some state.</summary>
    public IReadOnlyList<string> Methods => field ??= [.. answers.Keys.Select(key => key.Method).Distinct()];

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
