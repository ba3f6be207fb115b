using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A run of a system that has been replayed through the plain semantics.</summary>
public sealed class SystemTrace
{
    private readonly List<SystemState> states;
    private readonly CancellationToken cancellation;
    private TraceStory? story;

    private SystemTrace(PlainSystem plain, SystemPath path, List<SystemState> states, CancellationToken cancellation)
    {
        Plain = plain;
        Path = path;
        this.states = states;
        this.cancellation = cancellation;
    }

    /// <summary>What the steps do not show, such as "which may not be a shortest one", if there is anything.</summary>
    public string? Remark => Path.Remark;

    internal PlainSystem Plain { get; }

    internal SystemPath Path { get; }

    /// <summary>The state before each step, and then the one after the last.</summary>
    internal IReadOnlyList<SystemState> States => states;

    /// <summary>The run of one thread.</summary>
    public static SystemTrace Of(Run run, CancellationToken cancellation = default)
    {
        var system = ThreadSystem.Interleave([ThreadProcess.Unminimised(ThreadSystem.LoneProcess, run.Thread)]);
        SystemStep[] steps = [.. run.Steps.Select(step => SystemStep.Answered(process: 0, step.Reply))];
        return Replay(system, new SystemPath(steps, run.LoopStart), cancellation);
    }

    /// <summary>The trace in the user's terms. The first call replays it once more, and may be cancelled.</summary>
    public TraceStory Story() => story ??= Narrator.Tell(this, cancellation);

    /// <summary>The steps as numbered lines, and then how the run ends or goes on.</summary>
    public IEnumerable<string> Lines() => TraceText.Lines(Story());

    /// <exception cref="InternalErrorException">
    /// The system has no such run, or it is not fair as it must be.
    /// </exception>
    internal static SystemTrace Replay(ThreadSystem system, SystemPath path, CancellationToken cancellation = default)
    {
        var plain = new PlainSystem(system, cancellation);
        List<SystemState> states = [plain.Initial];
        foreach (SystemStep step in path.Steps)
        {
            cancellation.ThrowIfCancellationRequested();
            InternalErrorException.Unless(IsPossible(plain, states[^1], step), "a trace fails its replay");
            states.Add(plain.After(states[^1], step));
        }

        var trace = new SystemTrace(plain, path, states, cancellation);
        if (path.LoopStart is { } start)
        {
            InternalErrorException.Unless(start < path.Steps.Count && trace.Repeats(start), "a trace's loop is open");
            InternalErrorException.Unless(!system.IsFair || trace.IsFair(start), "a trace's loop is not fair");
        }
        return trace;
    }

    /// <summary>Only an idle step takes a look at all the processes.</summary>
    internal static bool IsPossible(PlainSystem plain, SystemState state, SystemStep step)
    {
        if (step.IsIdle)
            return plain.Steps(state).Contains(step);
        return step.Process < state.Processes.Length && plain.StepsOf(state, step.Process).Contains(step);
    }

    private bool Repeats(int start) => LoopClosure.Repeats(Plain, states, Path.Steps, start);

    private bool IsFair(int start)
    {
        IEnumerable<int> loop = Enumerable.Range(start, Path.Steps.Count - start);
        bool IsServed(int process) =>
            loop.Any(index => Path.Steps[index].Process == process || !Plain.CanMove(states[index], process));
        return Enumerable.Range(0, Plain.System.Processes.Length).All(IsServed);
    }
}
