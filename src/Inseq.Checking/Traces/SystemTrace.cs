using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A run of a system that has been replayed through the plain semantics.</summary>
public sealed class SystemTrace
{
    private readonly List<SystemState> states;

    private SystemTrace(PlainSystem plain, SystemPath path, List<SystemState> states)
    {
        Plain = plain;
        Path = path;
        this.states = states;
    }

    internal PlainSystem Plain { get; }

    internal SystemPath Path { get; }

    /// <summary>The state before each step, and then the one after the last.</summary>
    internal IReadOnlyList<SystemState> States => states;

    /// <summary>The steps as numbered lines, and then how the run goes on.</summary>
    public IEnumerable<string> Lines() =>
        Path.Steps.Where(step => !step.IsIdle).Select((step, i) => $"{i + 1}. {step.Process} {step.Reply}");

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
            InternalErrorException.Unless(plain.Steps(states[^1]).Contains(step), "a trace fails its replay");
            states.Add(plain.After(states[^1], step));
        }

        var trace = new SystemTrace(plain, path, states);
        if (path.LoopStart is { } start)
        {
            InternalErrorException.Unless(start < path.Steps.Count && trace.Repeats(start), "a trace's loop is open");
            InternalErrorException.Unless(!system.IsFair || trace.IsFair(start), "a trace's loop is not fair");
        }
        return trace;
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
