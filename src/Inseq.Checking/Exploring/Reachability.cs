namespace Inseq.Checking;

/// <summary>Breadth-first search through the states of a system without a stack.</summary>
internal static class Reachability
{
    /// <summary>The number of reachable states.</summary>
    public static long Count(ThreadSystem system, Meter meter)
    {
        Find(system, Condition.Not(Condition.True), meter);
        return meter.States;
    }

    /// <summary>
    /// Whether some reachable state satisfies the goal, which does not speak of the next step. If so, the path is a
    /// shortest one to such a state.
    /// </summary>
    public static Finding Find(ThreadSystem system, Condition goal, Meter meter)
    {
        var packed = new PackedSystem(system);
        var conditions = new PackedConditions(packed, [goal]);
        var table = new StateTable(packed.Width, meter);
        var steps = new SystemStep[packed.MostSteps];
        var targets = new ulong[packed.MostSteps * packed.Width];
        List<(int Source, SystemStep Step)> arrivals = [(0, SystemStep.Idle)];

        table.Add(new ulong[packed.Width]);
        for (int number = 0; number < table.Count; number++)
        {
            if (number % 1024 == 0)
                meter.Report(table.Count);
            if (conditions.Letter(table[number], SystemStep.Idle) != 0)
                return new Finding(true, () => PathTo(number, arrivals));
            int count = packed.Successors(table[number], steps, targets);
            for (int i = 0; i < count; i++)
            {
                if (table.Add(targets.AsSpan(i * packed.Width, packed.Width)) == arrivals.Count)
                    arrivals.Add((number, steps[i]));
            }
        }
        meter.Report(table.Count);
        return new Finding(false, Path: null);
    }

    private static SystemPath PathTo(int number, List<(int Source, SystemStep Step)> arrivals)
    {
        List<SystemStep> steps = [];
        for (int at = number; at != 0; at = arrivals[at].Source)
            steps.Add(arrivals[at].Step);
        steps.Reverse();
        return new SystemPath(steps);
    }
}
