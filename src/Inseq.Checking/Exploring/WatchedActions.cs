namespace Inseq.Checking;

/// <summary>Which of some actions each process is about to do.</summary>
internal sealed class WatchedActions
{
    /// <summary>Stands for the action of D, which has none. No real action has an empty name.</summary>
    public const string Abort = "";

    private readonly WatchedProcess?[] byProcess;

    /// <param name="system">It has the processes.</param>
    /// <param name="numbers">Numbers the watched actions from 1. The number 0 stands for all others, and none.</param>
    public WatchedActions(PackedSystem system, Dictionary<string, int> numbers)
    {
        byProcess = new WatchedProcess?[system.System.Processes.Length];
        for (int process = 0; process < byProcess.Length && numbers.Count > 0; process++)
            byProcess[process] = Watch(system.System.Processes[process], system.ProcessField(process), numbers);
        Processes = [.. byProcess.OfType<WatchedProcess>()];
    }

    /// <summary>The processes that have a watched action.</summary>
    public WatchedProcess[] Processes { get; }

    /// <summary>The number of the action that a process is about to do.</summary>
    public int ActionOf(ReadOnlySpan<ulong> state, int process) => byProcess[process]?.ActionIn(state) ?? 0;

    private static WatchedProcess? Watch(ThreadProcess process, BitField field, Dictionary<string, int> numbers)
    {
        var digitOfAction = new OrderedDictionary<int, int> { [0] = 0 };
        int[] digits = new int[process.StateCount];
        for (int state = 0; state < digits.Length; state++)
        {
            string? action = state == process.Deadlocked ? Abort : process.Action(state);
            if (action is null || !numbers.TryGetValue(action, out int number))
                continue;
            digitOfAction.TryAdd(number, digitOfAction.Count);
            digits[state] = digitOfAction[number];
        }

        if (digitOfAction.Count == 1)
            return null;
        return new WatchedProcess(field, digits, [.. digitOfAction.Keys]);
    }
}

/// <summary>A process whose states are sorted by their watched action.</summary>
/// <param name="Field">Has its state.</param>
/// <param name="Digits">For each state, an index in <paramref name="Actions"/>.</param>
/// <param name="Actions">The number 0, and the numbers of the watched actions that this process has.</param>
internal sealed record WatchedProcess(BitField Field, int[] Digits, int[] Actions)
{
    public int DigitIn(ReadOnlySpan<ulong> state) => Digits[Field.Read(state)];

    public int ActionIn(ReadOnlySpan<ulong> state) => Actions[DigitIn(state)];
}
