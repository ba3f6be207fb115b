namespace Inseq.Checking;

/// <summary>Tries some runs of a system, in the hope that one comes to a goal.</summary>
/// <remarks>
/// <para>
/// Thirty philosophers deadlock as soon as each has taken one fork, but a breadth-first search would first go through
/// every subset of them. A run in which the processes take turns gets there at once, and random runs find other such
/// faults. They are seeded, so the result is always the same. To find nothing proves nothing.
/// </para>
/// <para>Cost: the steps that it is allowed, with one look at the goal for each.</para>
/// </remarks>
internal sealed class Scout(PackedSystem system, Condition goal, Meter meter)
{
    /// <summary>In a run, each process gets about so many turns at most.</summary>
    private const int MostTurns = 64;

    private const int LongestTurn = 8;

    /// <summary>How many steps may be replayed to make a run shorter.</summary>
    private const int MostReplayed = 20_000_000;

    private readonly PackedConditions conditions = new(system, [goal]);
    private readonly int processCount = system.System.Processes.Length;
    private readonly Random random = new(Seed: 1);
    private readonly ulong[] state = new ulong[system.Width];
    private readonly SystemStep[] steps = new SystemStep[2];
    private readonly ulong[] targets = new ulong[2 * system.Width];
    private long tried;

    private bool IsAtGoal => conditions.Letter(state, SystemStep.Idle) != 0;

    /// <summary>A run to the goal, or null if none turns up within so many steps.</summary>
    public List<SystemStep>? Find(int mostSteps)
    {
        List<SystemStep>? run = Try(InTurn(reply: true), mostSteps) ?? Try(InTurn(reply: false), mostSteps);
        while (run is null && tried < mostSteps)
            run = Try(AtRandom(), mostSteps);
        return run;
    }

    /// <summary>
    /// The run without the detours and the last steps of its processes, as far as the goal can do without.
    /// </summary>
    public List<SystemStep> Shortened(List<SystemStep> run)
    {
        tried = 0;
        for (int process = 0; process < processCount && tried < MostReplayed; process++)
        {
            while (WithoutStepsOf(process, run) is { } shorter)
                run = shorter;
        }
        return run;
    }

    private IEnumerable<SystemStep> InTurn(bool reply) =>
        Enumerable.Range(0, MostTurns * processCount).Select(turn => SystemStep.Answered(turn % processCount, reply));

    private IEnumerable<SystemStep> AtRandom()
    {
        int longestTurn = random.Next(1, LongestTurn + 1);
        for (int turns = random.Next(1, MostTurns) * processCount / longestTurn; turns >= 0; turns--)
        {
            int process = random.Next(processCount);
            for (int length = random.Next(1, longestTurn + 1); length > 0; length--)
                yield return SystemStep.Answered(process, reply: random.Next(2) == 0);
        }
    }

    /// <summary>Follows a schedule up to the goal. The result is null if that is not on the way.</summary>
    private List<SystemStep>? Try(IEnumerable<SystemStep> schedule, int mostSteps)
    {
        meter.Cancellation.ThrowIfCancellationRequested();
        Array.Clear(state);
        List<SystemStep> run = [];
        foreach (SystemStep wish in schedule.TakeWhile(_ => tried < mostSteps))
        {
            if (Take(wish) is not { } step)
                continue;
            run.Add(step);
            if (IsAtGoal)
                return run;
        }
        return null;
    }

    /// <summary>Moves the process if it can move, and with that reply if there is a choice.</summary>
    private SystemStep? Take(SystemStep wish)
    {
        tried++;
        int count = system.Successors(state, wish.Process, steps, targets);
        if (count == 0)
            return null;
        int chosen = Math.Max(0, steps.AsSpan(0, count).IndexOf(wish));
        targets.AsSpan(chosen * state.Length, state.Length).CopyTo(state);
        return steps[chosen];
    }

    /// <summary>
    /// The run without some steps of the process: either those from a state back to that state, or all from some point
    /// on. Null if the goal needs them all.
    /// </summary>
    private List<SystemStep>? WithoutStepsOf(int process, List<SystemStep> run)
    {
        meter.Cancellation.ThrowIfCancellationRequested();
        int[] own = [.. Enumerable.Range(0, run.Count).Where(index => run[index].Process == process)];
        List<int> passed = [0];
        foreach (int index in own)
            passed.Add(system.System.Processes[process].Next(passed[^1], run[index].Reply));

        for (int first = 0; first < own.Length; first++)
        {
            for (int end = own.Length; end > first && tried < MostReplayed; end--)
            {
                if (end < own.Length && passed[end] != passed[first])
                    continue;
                bool IsKept(SystemStep step, int index) =>
                    step.Process != process || index < own[first] || index > own[end - 1];
                if (Replayed(run.Where(IsKept)) is { } shorter)
                    return shorter;
            }
        }
        return null;
    }

    /// <summary>The steps that the schedule comes to, if it ends at the goal.</summary>
    private List<SystemStep>? Replayed(IEnumerable<SystemStep> schedule)
    {
        Array.Clear(state);
        List<SystemStep> run = [.. schedule.Select(Take).OfType<SystemStep>()];
        return IsAtGoal ? run : null;
    }
}
