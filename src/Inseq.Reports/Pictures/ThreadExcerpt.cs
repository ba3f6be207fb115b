using Inseq.Core;

namespace Inseq.Reports;

/// <summary>
/// The states that a picture shows. A small thread is shown whole. For a large one they are the last steps of the run,
/// and then their successors, breadth first, until the picture is full. An edge that leaves them ends in "…".
/// </summary>
internal sealed class ThreadExcerpt
{
    private const int ReadableStates = 40;
    private const int ReadableSteps = 20;

    private readonly Run run;
    private readonly List<int> states = [];

    public ThreadExcerpt(Run run)
    {
        this.run = run;
        if (Thread.StateCount <= ReadableStates)
        {
            states.AddRange(Enumerable.Range(0, Thread.StateCount));
            return;
        }

        foreach (Transition step in run.Steps.TakeLast(ReadableSteps))
            Include(step.Source);
        Include(run.End);

        // A state may bring two more.
        for (int i = 0; i < states.Count && states.Count + 2 <= ReadableStates; i++)
        {
            foreach (Transition edge in Edges(states[i]))
                Include(edge.Target);
        }
    }

    public RegularThread Thread => run.Thread;

    /// <summary>The first is where the picture starts.</summary>
    public IReadOnlyList<int> States => states;

    /// <summary>Which part of the thread this is; null if it is the whole.</summary>
    public string? Note()
    {
        if (states.Count == Thread.StateCount)
            return null;
        string place = run.Steps.Count == 0 ? "the root" : "the end of the run";
        return $"{states.Count} of {Wording.Count(Thread.StateCount, "state")}, near {place}";
    }

    public bool Shows(int state) => states.Contains(state);

    public string Label(int state)
    {
        if (!Shows(state))
            return "…";
        if (Thread.Action(state) is string action)
            return action;
        return Thread.IsTerminated(state) ? "S" : "D";
    }

    /// <summary>Where the state comes from: its position in the code, or the name that it was given.</summary>
    public string? Origin(int state)
    {
        if (!Shows(state))
            return null;
        if (Thread.Position(state) is { } position)
            return $"{position}";
        return Thread.Name(state);
    }

    /// <summary>A test has two edges. An action whose reply makes no difference has only the true one.</summary>
    public IEnumerable<Transition> Edges(int state)
    {
        if (Thread.Acts(state))
            yield return Thread.Edge(state, true);
        if (Thread.IsTest(state))
            yield return Thread.Edge(state, false);
    }

    /// <summary>The edge that stands for a step of the run.</summary>
    public Transition EdgeOf(Transition step) => Thread.Edge(step.Source, step.Reply || !Thread.IsTest(step.Source));

    private void Include(int state)
    {
        if (!Shows(state))
            states.Add(state);
    }
}
