using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>Evaluates atoms on packed states, with their names resolved once.</summary>
/// <remarks>
/// The atoms see only a part of a state and its next step: which of the actions that they name each process is about
/// to do, the states of the services that they read, how the system has ended, and which of their actions gets which
/// reply. The key of a state has these as its digits, so states with equal keys satisfy the same atoms.
/// </remarks>
internal sealed class PackedAtoms
{
    private const int Endings = 3;

    private readonly PackedSystem system;
    private readonly Dictionary<string, int> actionNumbers = [];
    private readonly HashSet<int> readServices = [];
    private readonly (int Node, Test Holds)[] tests;
    private readonly WatchedActions actions;
    private readonly BitField[] serviceFields;
    private readonly bool readsEnding;

    /// <summary>For each watched action, how many processes are about to do it in the state at hand.</summary>
    private readonly int[] doing;

    /// <param name="system">Its states are looked at.</param>
    /// <param name="atoms">Each atom with its node in a circuit.</param>
    public PackedAtoms(PackedSystem system, IReadOnlyDictionary<Condition, int> atoms)
    {
        this.system = system;
        tests = [.. atoms.Select(atom => (atom.Value, TestOf(atom.Key)))];
        readsEnding = atoms.Keys.Any(atom => atom is Condition.Terminated or Condition.Deadlock);
        ReadsSteps = atoms.Keys.Any(atom => atom is Condition.Replies);
        actions = new WatchedActions(system, actionNumbers);
        serviceFields = [.. readServices.Select(system.ServiceField)];
        doing = new int[actionNumbers.Count + 1];
    }

    private delegate bool Test(ReadOnlySpan<ulong> state, SystemStep next);

    private delegate int Reading(ReadOnlySpan<ulong> state);

    private enum Ending
    {
        None,
        Terminated,
        Deadlock,
    }

    public bool ReadsSteps { get; }

    /// <summary>All keys are below this number. They have a meaning only if it fits a word.</summary>
    public double KeyCount()
    {
        double count = 1;
        foreach (WatchedProcess process in actions.Processes)
            count *= process.Actions.Length;
        foreach (BitField field in serviceFields)
            count *= field.Mask + 1;
        if (readsEnding)
            count *= Endings;
        if (ReadsSteps)
            count *= 2 * doing.Length;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong KeyOf(ReadOnlySpan<ulong> state, SystemStep next)
    {
        ulong key = 0;
        foreach (WatchedProcess process in actions.Processes)
            key = key * (uint)process.Actions.Length + (uint)process.DigitIn(state);
        foreach (BitField field in serviceFields)
            key = key * (field.Mask + 1) + (uint)field.Read(state);
        if (readsEnding)
            key = key * Endings + (uint)EndingOf(state);
        if (ReadsSteps)
            key = key * (uint)(2 * doing.Length) + (uint)ReplyDigit(state, next);
        return key;
    }

    /// <summary>Gives each atom's node in the circuit its truth value.</summary>
    public void Evaluate(ReadOnlySpan<ulong> state, SystemStep next, ConditionCircuit circuit)
    {
        Array.Clear(doing);
        foreach (WatchedProcess process in actions.Processes)
            doing[process.ActionIn(state)]++;
        foreach ((int node, Test holds) in tests)
            circuit.Set(node, holds(state, next));
    }

    private static int ReplyDigit(int action, bool reply) => 2 * action + (reply ? 1 : 0);

    private int ReplyDigit(ReadOnlySpan<ulong> state, SystemStep next)
    {
        if (next.IsIdle || next.Reply == Reply.Refused)
            return 0;
        return ReplyDigit(actions.ActionOf(state, next.Process), next.Reply == Reply.True);
    }

    private Ending EndingOf(ReadOnlySpan<ulong> state)
    {
        int count = system.System.Processes.Length;
        for (int process = 0; process < count; process++)
        {
            if (system.CanMove(state, process))
                return Ending.None;
        }
        for (int process = 0; process < count; process++)
        {
            if (!system.System.Processes[process].IsTerminated(system.ProcessState(state, process)))
                return Ending.Deadlock;
        }
        return Ending.Terminated;
    }

    private Test TestOf(Condition atom)
    {
        switch (atom)
        {
            case Condition.Terminated:
                return (state, _) => EndingOf(state) == Ending.Terminated;
            case Condition.Deadlock:
                return (state, _) => EndingOf(state) == Ending.Deadlock;
            case Condition.Aborted:
                int aborting = NumberOf(WatchedActions.Abort);
                return (_, _) => doing[aborting] > 0;
            case Condition.Does does:
                int action = NumberOf(does.Action);
                return (_, _) => doing[action] > 0;
            case Condition.Replies replies:
                int digit = ReplyDigit(NumberOf(replies.Action), replies.Reply);
                return (state, next) => ReplyDigit(state, next) == digit;
            case Condition.Holds holds:
                Reading flag = ReadingOf(ServiceReading.OfFlag(system.System, holds.Name));
                return (state, _) => flag(state) == 1;
            case Condition.Comparison comparison:
                return TestOf(comparison);
            default:
                throw new UnreachableException();
        }
    }

    private Test TestOf(Condition.Comparison comparison)
    {
        (long, Reading)[] terms = [.. comparison.Sum.Terms.Select(term => (term.Factor, ReadingOf(term.Quantity)))];
        return (state, _) =>
        {
            long sum = comparison.Sum.Constant;
            foreach ((long factor, Reading read) in terms)
                sum += factor * read(state);
            return comparison.HoldsAt(sum);
        };
    }

    private Reading ReadingOf(Quantity quantity)
    {
        if (quantity is Quantity.Variable variable)
            return ReadingOf(ServiceReading.OfNumber(system.System, variable.Name));
        int action = NumberOf(((Quantity.Doing)quantity).Action);
        return _ => doing[action];
    }

    private Reading ReadingOf(ServiceReading reading)
    {
        readServices.Add(reading.Service);
        BitField field = system.ServiceField(reading.Service);
        return state => reading.ValueIn(field.Read(state));
    }

    private int NumberOf(string action)
    {
        actionNumbers.TryAdd(action, actionNumbers.Count + 1);
        return actionNumbers[action];
    }
}
