namespace Inseq.Core;

/// <summary>A service with finitely many states (Appendix C): it answers each method that it has, and changes state.</summary>
public sealed class Service
{
    private readonly Dictionary<(int State, string Method), (bool Reply, int Next)> table;

    private Service(Dictionary<(int, string), (bool, int)> table) => this.table = table;

    /// <summary>The Boolean register of Section 10, initially false.</summary>
    public static Service Register { get; } =
        Parse(
            """
            F get   -> false F
            F set:T -> true T
            F set:F -> true F
            T get   -> true T
            T set:T -> true T
            T set:F -> true F
            """
        );

    /// <summary>Reads clauses of the form <c>state method -> reply state</c>. The first names the initial state.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Service Parse(string clauses) => Read(new Scanner(new Source(clauses)));

    internal static Service Read(Scanner scanner)
    {
        var states = new NamePool();
        var table = new Dictionary<(int State, string Method), (bool, int)>();
        var firstUse = new Dictionary<int, int>();

        int State()
        {
            int at = scanner.Here;
            int state = scanner.Alphanumeric() is { IsEmpty: false } name
                ? states.IndexOf(name)
                : throw scanner.Expected("a state's name");
            firstUse.TryAdd(state, at);
            return state;
        }

        MapNotation.Clauses(scanner, () =>
        {
            int at = scanner.Here;
            (int State, string Method) request = (State(), scanner.Action().ToString());
            MapNotation.ExpectArrow(scanner);
            bool reply =
                scanner.AcceptWord("true")
                || (scanner.AcceptWord("false") ? false : throw scanner.Expected("the reply, true or false"));
            if (!table.TryAdd(request, (reply, State())))
                throw scanner.Source.Error(
                    at,
                    $"state {states.Names[request.State]} already has a clause for {request.Method}"
                );
        });

        // Such a state deadlocks every request, and is often a misspelling.
        int[] defined = [.. table.Keys.Select(request => request.State).Distinct()];
        foreach (int silent in firstUse.Keys.Except(defined).Take(1))
            scanner.Warn(
                firstUse[silent],
                $"state {states.Names[silent]} has no clause{Wording.Suggest(states.Names[silent], defined.Select(s => states.Names[s]))}"
            );
        return new Service(table);
    }

    /// <summary>Null if the service lacks the method in that state. State 0 is the initial one.</summary>
    internal (bool Reply, int Next)? Answer(int state, string method) =>
        table.TryGetValue((state, method), out (bool, int) answer) ? answer : null;
}
