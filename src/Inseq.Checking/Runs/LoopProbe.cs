namespace Inseq.Checking;

/// <summary>Adds to a part of a huge system some states that are likely to lie on a fair loop.</summary>
/// <remarks>
/// <para>
/// A loop in which forty processes move is far too deep for a breadth-first search. But it often consists of forty
/// small loops through one state, the <em>hub</em>, in each of which one process runs alone. So each process in turn
/// runs alone from the hub. If it does not come back, the hub moves to where it waits or circles. If it does neither,
/// it is <em>starved</em>: only the others can keep it from leaving the allowed states. Then it also runs from the
/// states of their loops.
/// </para>
/// <para>This is only a guess at which states are worth having. Verdicts come from a search of the part.</para>
/// <para>Cost: it opens no more states than its budget says.</para>
/// </remarks>
internal sealed class LoopProbe(SystemGraph part, Predicate<int> isAllowed, long budget)
{
    /// <summary>No first hub gets more than one in so many of the openings.</summary>
    private const int LeastHubs = 2;

    private readonly long share = budget / LeastHubs;
    private readonly long longestSolo = Math.Max(16, budget / part.Processes / LeastHubs);
    private readonly HashSet<int> hubs = [];
    private long left = budget;

    /// <summary>Starts from the states that one process can reach alone, and then from the part's others.</summary>
    public void Extend()
    {
        int known = part.Count;
        part.IsGrowing = true;

        List<int> starts = [0];
        for (int process = 0; process < part.Processes && left > share; process++)
            starts.AddRange(RunAlone(process, start: 0, _ => true).States);
        foreach (int start in starts.Concat(Enumerable.Range(0, known)).TakeWhile(_ => left > 0))
        {
            // Where a starved process stands decides whether the others can hold it up.
            foreach (int variant in ProbeFrom(start))
                ProbeFrom(variant);
        }

        part.IsGrowing = false;
        part.Meter.Report(part.Count);
    }

    /// <summary>Goes round until a hub recurs. Returns the states that starved processes reach from the last.</summary>
    private List<int> ProbeFrom(int hub)
    {
        List<int> loops = [];
        List<Solo> starved = [];
        long end = Math.Max(0, left - share);
        while (left > end && isAllowed(hub) && hubs.Add(hub))
        {
            loops.Clear();
            starved.Clear();
            for (int process = 0; process < part.Processes; process++)
            {
                Solo solo = RunAlone(process, hub, isAllowed);
                if (solo.Rest == hub)
                    loops.AddRange(solo.States);
                else if (solo.Rest is { } rest)
                    hub = rest;
                else
                    starved.Add(solo);
            }
        }

        foreach (Solo solo in starved)
        {
            foreach (int state in loops.TakeWhile(_ => left > end))
                RunAlone(solo.Process, state, isAllowed);
        }
        return [.. starved.SelectMany(solo => solo.States)];
    }

    /// <summary>Searches breadth first along the steps of one process, and along idle ones.</summary>
    private Solo RunAlone(int process, int start, Predicate<int> mayEnter)
    {
        List<int> states = [start];
        HashSet<int> seen = [start];
        int? rest = null;
        for (int next = 0; next < states.Count && next < longestSolo && left > 0; next++)
        {
            int state = states[next];
            int known = states.Count;
            if (rest != start && !part.CanMove(state, process))
                rest = state;

            foreach (int target in Targets(state, process).Where(target => mayEnter(target)))
            {
                if (seen.Add(target))
                    states.Add(target);
                else if (rest != start && states.IndexOf(target, known) < 0)
                    rest = target;
            }
        }
        return new Solo(process, states, rest);
    }

    private IEnumerable<int> Targets(int state, int process)
    {
        left--;
        int count = part.Open(state);
        for (int index = 0; index < count; index++)
        {
            SystemStep step = part.StepAt(index);
            if (step.Process == process || step.IsIdle)
                yield return part.ArcAt(index).Target;
        }
    }

    /// <summary>What a process reaches alone.</summary>
    /// <param name="Process">The one that runs.</param>
    /// <param name="States">The start comes first.</param>
    /// <param name="Rest">A state in which it cannot move, or which it reaches twice; the start if that is one.</param>
    private sealed record Solo(int Process, List<int> States, int? Rest);
}
