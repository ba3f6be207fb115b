namespace Inseq.Core;

/// <summary>A path through a thread from its root.</summary>
/// <param name="Thread">The thread.</param>
/// <param name="Steps">The transitions, each starting where the one before it ends.</param>
/// <param name="LoopStart">For a run without end, the index from which the steps repeat forever.</param>
public sealed record Run(RegularThread Thread, IReadOnlyList<Transition> Steps, int? LoopStart = null)
{
    /// <summary>The state after the last step, or the root if there is no step.</summary>
    public int End
    {
        get
        {
            if (Steps.Count == 0)
                return 0;
            return Steps[^1].Target;
        }
    }

    /// <summary>Gives each action the next reply, until the replies or the actions run out.</summary>
    public static Run Of(RegularThread thread, IEnumerable<bool> replies)
    {
        var steps = new List<Transition>();
        int state = 0;
        foreach (bool reply in replies)
        {
            if (!thread.Acts(state))
                break;

            Transition step = thread.Edge(state, reply);
            steps.Add(step);
            state = step.Target;
        }
        return new Run(thread, steps);
    }

    /// <summary>What the thread does where the run ends, such as "terminates at position 5".</summary>
    public string Outcome() => new StatePlaces(Thread).Outcome(End);

    /// <summary>The steps as numbered lines, and then a line that says how the run goes on.</summary>
    /// <param name="atEachEnd">A long run shows only this many of its first steps, and as many of its last.</param>
    public IEnumerable<string> Lines(int atEachEnd = int.MaxValue) => RunWriter.Lines(this, atEachEnd);
}
