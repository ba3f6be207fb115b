using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Conditions as Promela expressions.</summary>
/// <remarks>
/// They never look at where a process is. They read counters instead, such as how many processes are about to do an
/// action, and each step keeps those up to date. A counter follows from the state, so it adds no states.
/// </remarks>
internal sealed class PromelaConditions(ThreadSystem system, IReadOnlyList<PromelaService> services, PromelaNames names)
{
    /// <summary>The number of the step that is being taken, in an expression that asks for a reply.</summary>
    public const string Step = "step";

    /// <summary>The number of every step that no condition asks for.</summary>
    public const int OtherStep = 0;

    private readonly OrderedDictionary<string, ProcessCounter> counters = [];
    private readonly List<Condition.Replies> watched = [];

    /// <summary>The counters that the expressions so far have needed.</summary>
    public IEnumerable<ProcessCounter> Counters => counters.Values;

    /// <summary>No process can move: each is S or D, or waits.</summary>
    public string Stuck()
    {
        List<string> terms = [Counter("n", "halted", "are S or D", (process, state) => process.Action(state) is null)];
        foreach (string action in system.Actions)
        {
            if (system.RequestOf(process: 0, action) is not { } request)
                continue;
            string waits = services[request.Service].Waits(request.Method);
            if (waits != PromelaBool.False)
                terms.Add($"{Doing(action)} * {waits}");
        }
        return $"({string.Join(" + ", terms)} == {system.Processes.Length})";
    }

    /// <exception cref="InputException">It names what the system lacks, or numbers too large for Spin.</exception>
    public string Text(Condition condition) =>
        condition switch
        {
            Condition.Always => PromelaBool.True,
            Condition.Negation negation => PromelaBool.Not(Text(negation.Operand)),
            Condition.Conjunction both => PromelaBool.All(Text(both.Left), Text(both.Right)),
            Condition.Terminated => Terminated(),
            Condition.Deadlock => PromelaBool.All(Stuck(), PromelaBool.Not(Terminated())),
            Condition.Aborted => $"({Counter("n", "aborted", "are D", (process, at) => at == process.Deadlocked)} > 0)",
            Condition.Does does => $"({Doing(does.Action)} > 0)",
            Condition.Replies replies => $"({Step} == {Watch(replies)})",
            Condition.Holds holds => Flag(holds.Name),
            Condition.Comparison comparison => Compare(comparison),
            _ => throw new UnreachableException(),
        };

    /// <summary>The value of <see cref="Step"/> when the action gets the reply.</summary>
    public int NumberOf(string action, Reply reply)
    {
        if (reply == Reply.Refused)
            return OtherStep;
        return watched.IndexOf(new Condition.Replies(action, reply == Reply.True)) + 1;
    }

    private int Watch(Condition.Replies replies)
    {
        if (!watched.Contains(replies))
            watched.Add(replies);
        return watched.IndexOf(replies) + 1;
    }

    private string Terminated()
    {
        string counter = Counter("n", "terminated", "are S", (process, state) => process.IsTerminated(state));
        return $"({counter} == {system.Processes.Length})";
    }

    private string Doing(string action) =>
        Counter("doing", action, $"are about to do {action}", (process, state) => process.Action(state) == action);

    private string Counter(string prefix, string text, string which, Func<ThreadProcess, int, bool> counts)
    {
        if (!counters.TryGetValue(which, out ProcessCounter? counter))
        {
            int initial = system.Processes.Count(process => counts(process, 0));
            string meaning = $"how many processes {which}";
            var variable = new PromelaVariable(names.Fresh(prefix, text), Low: 0, byte.MaxValue, initial, meaning);
            counter = new ProcessCounter(variable, counts);
            counters.Add(which, counter);
        }
        return counter.Variable.Name;
    }

    private string Flag(string name)
    {
        ServiceReading reading = ServiceReading.OfFlag(system, name);
        return services[reading.Service].Flag(name, reading);
    }

    /// <summary>What is subtracted goes to the right side, as one would write it.</summary>
    private string Compare(Condition.Comparison comparison)
    {
        List<string> left = [];
        List<string> right = [];
        long constant = comparison.Sum.Constant;
        long largest = Math.Abs(constant);
        foreach ((long factor, Quantity quantity) in comparison.Sum.Terms)
        {
            (string name, long most) = Read(quantity);
            long size = Math.Abs(factor);
            largest += size * most;
            (factor < 0 ? right : left).Add(size == 1 ? name : $"{size} * {name}");
        }
        if (largest > int.MaxValue)
            throw new InputException("a comparison in the formula may overflow Spin's 32-bit numbers");

        if (constant != 0)
            (constant < 0 ? right : left).Add($"{Math.Abs(constant)}");
        string relation = comparison.Relation == Relation.Equal ? "==" : "<=";
        return $"({Sum(left)} {relation} {Sum(right)})";
    }

    private static string Sum(List<string> terms) => string.Join(" + ", terms.DefaultIfEmpty("0"));

    /// <summary>The variable that holds the quantity, and a bound on its absolute value.</summary>
    private (string Name, long Most) Read(Quantity quantity)
    {
        if (quantity is Quantity.Doing doing)
            return (Doing(doing.Action), system.Processes.Length);

        string name = ((Quantity.Variable)quantity).Name;
        PromelaVariable variable = services[ServiceReading.OfNumber(system, name).Service].Number(name);
        return (variable.Name, Math.Max(-(long)variable.Low, variable.High));
    }
}

/// <summary>A variable that holds the number of processes whose state counts.</summary>
internal sealed record ProcessCounter(PromelaVariable Variable, Func<ThreadProcess, int, bool> Counts);
