using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A finite system in Promela. Its questions are added first, since they decide what a step records.</summary>
/// <remarks>
/// Spin's states and steps are those of <see cref="PlainSystem"/>, one for one, unless a history is kept. When no
/// process can move, Spin repeats the state for a claim, just as the definition does.
/// </remarks>
internal sealed class PromelaModel
{
    /// <summary>Spin's limit, in which a claim counts as a process.</summary>
    private const int MostProcesses = 255;

    private readonly PromelaNames names = new();
    private readonly List<string> questions = [];
    private bool hasObserver;

    /// <exception cref="InputException">The system has a stack.</exception>
    public PromelaModel(ThreadSystem system)
    {
        if (system.Stacks.Any())
            throw new InputException(
                "a stack has endlessly many states, and Spin needs finitely many; use a bounded service in its place"
            );

        System = system;
        Services = [.. system.Services.Cast<FiniteAttachment>().Select(ServiceOf)];
        Conditions = new PromelaConditions(system, Services, names);
    }

    public ThreadSystem System { get; }

    public IReadOnlyList<PromelaService> Services { get; }

    public PromelaConditions Conditions { get; }

    public PromelaHistory History { get; } = new();

    /// <summary>How many processes Spin runs, with the one that asks the question and the one that idles.</summary>
    public int ProcessCount => System.Processes.Length + (hasObserver ? 1 : 0) + (History.IsKept ? 1 : 0);

    public IEnumerable<PromelaVariable> Variables =>
        [
            .. Services.SelectMany(service => service.Variables),
            .. Conditions.Counters.Select(counter => counter.Variable),
            .. History.Variables,
        ];

    /// <summary>Adds a process that can move only where the condition fails, so that it adds no states.</summary>
    public void AddInvariant(Condition condition)
    {
        string fails = PromelaBool.Not(Conditions.Text(condition));
        AddQuestion(["active proctype monitor() {", $"  do :: atomic {{ {fails} -> assert(false) }} od", "}"]);
    }

    /// <summary>Adds a claim or a monitor. Spin runs one claim at a time.</summary>
    public void AddQuestion(IEnumerable<string> lines)
    {
        questions.AddRange(["", .. lines]);
        hasObserver = true;
    }

    /// <exception cref="InputException">There are more processes than Spin can run.</exception>
    public List<string> Lines()
    {
        RequireRoom(MostProcesses);

        // Idling adds counters, which the processes keep, and those add scratch variables. Hence this order.
        string[] idling = History.IsKept ? Idling() : [];
        List<string> processes = [];
        foreach ((int index, ThreadProcess process) in System.Processes.Index())
            processes.AddRange(["", .. new PromelaProcess(this, index).Lines(names.Fresh("p", process.Name))]);

        List<string> lines = [.. Variables.Select(variable => variable.Declaration)];
        lines.AddRange(Services.SelectMany(service => service.Scratch).Select(name => $"hidden int {name};"));
        if (History.IsKept)
            lines.AddRange(["", .. History.Definition()]);
        return [.. lines, .. processes, .. idling, .. Reader(), .. questions];
    }

    /// <exception cref="InputException">Spin would have to run more processes than that.</exception>
    public void RequireRoom(int mostProcesses)
    {
        int own = System.Processes.Length;
        int room = mostProcesses - (ProcessCount - own);
        if (own > room)
            throw new InputException($"the system has {Wording.Number(own)} processes, and Spin has room for {room}");
    }

    private PromelaService ServiceOf(FiniteAttachment attachment)
    {
        if (attachment.Service.Rules.Count == 0)
            return new PromelaTable(attachment, names);
        return new PromelaRules(attachment, names);
    }

    private string[] Idling() =>
        [
            "",
            "/* When no process can move, the state steps to itself, and that step is recorded too. */",
            "active proctype idling() {",
            $"  do :: atomic {{ {Conditions.Stuck()} -> {PromelaHistory.Record(PromelaConditions.OtherStep)} }} od",
            "}",
        ];

    private string[] Reader()
    {
        string[] variables = [.. Services.SelectMany(service => service.Variables).Select(variable => variable.Name)];
        if (variables.Length == 0)
            return [];
        return
        [
            "",
            "/* This never runs. Spin would leave a variable that nobody reads out of the state. */",
            $"proctype reader() {{ {string.Join("; ", variables)} }}",
        ];
    }
}
