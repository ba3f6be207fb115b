using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// A service with finitely many states (Appendix C): it answers each method that it has, and changes state.
/// It is written as a table of states, or with bounded variables.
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

    private readonly ServiceTable table;

    internal Service(ServiceTable table) => this.table = table;

    /// <summary>The Boolean register of Section 10, initially false.</summary>
    public static Service Register { get; } = Parse(RegisterClauses);

    /// <summary>The methods that its clauses name, also those that only wait.</summary>
    public IReadOnlyList<string> Methods => table.Methods;

    /// <summary>The number of its states. With variables, only the reachable ones count.</summary>
    [Experimental(Plumbing.Id)]
    public int StateCount => table.StateCount;

    /// <summary>The name of each state, if the service is a table of states. One with variables has none.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<string> StateNames => table.StateNames;

    /// <summary>Its variables. A table of states has none.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<ServiceVariable> Variables => table.Variables;

    /// <summary>Its clauses in order, with each <c>for</c> written out. Only a table of states has none.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<ServiceRule> Rules => table.Rules;

    /// <summary>
    /// Reads clauses <c>state method -> reply state</c>, of which the first names the initial state; or else variables
    /// and clauses, as in <c>var n in 0..3, inc when n &lt; 3 -> true; n := n + 1</c>.
    /// </summary>
    /// <exception cref="InputException">The text is malformed, or an update can leave its range.</exception>
    public static Service Parse(string clauses) => Read(new Scanner(new Source(clauses)));

    /// <summary>The reply to a method and the next state; null if the service lacks it there, or waits.</summary>
    /// <param name="state">
    /// States count from 0, the initial one: in a table as the clauses name them, and otherwise breadth first.
    /// </param>
    /// <param name="method">The method, without its channel.</param>
    public (bool Reply, int Next)? Answer(int state, string method) => table.Entry(state, method).Answer;

    /// <summary>Whether the method gets a reply in every state.</summary>
    [Experimental(Plumbing.Id)]
    public bool AlwaysAnswers(string method) =>
        Enumerable.Range(0, StateCount).All(state => Answer(state, method) is not null);

    /// <summary>Whether a request has to wait for another state. Until then it has no <see cref="Answer"/>.</summary>
    [Experimental(Plumbing.Id)]
    public bool Waits(int state, string method) => table.Entry(state, method) == ServiceEntry.Wait;

    /// <summary>The value in a state of the variable with this index in <see cref="Variables"/>.</summary>
    [Experimental(Plumbing.Id)]
    public int ValueOf(int state, int variable) => table.ValueOf(state, variable);

    /// <summary>The service as a literal of the claim language. The states of a table are numbered from 0.</summary>
    public override string ToString() => $"service {{ {string.Join(", ", table.Clauses)} }}";

    internal static Service Read(Scanner scanner) => new ServiceReader(scanner).Read();
}
