using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// A thread as one process of a system. Its states are those of the thread and, if the thread has no D, one more for D,
/// since a service can refuse a request.
/// </summary>
public sealed class ThreadProcess
{
    private ThreadProcess(string name, RegularThread written, RegularThread thread)
    {
        Name = name;
        Written = written;
        Thread = thread;
        Deadlocked = thread.Vertices.FirstOrDefault(thread.IsDeadlock, thread.StateCount);
    }

    /// <summary>What a trace calls the process.</summary>
    public string Name { get; }

    /// <summary>The thread as the user gave it, whose names and positions a trace shows.</summary>
    public RegularThread Written { get; }

    /// <summary>The thread whose states the process has.</summary>
    public RegularThread Thread { get; }

    /// <summary>The state D that a refused request leads to.</summary>
    public int Deadlocked { get; }

    /// <summary>The number of states, with <see cref="Deadlocked"/>.</summary>
    public int StateCount => Math.Max(Thread.StateCount, Deadlocked + 1);

    /// <summary>A process with one state for each residual, so that equal threads give the same system.</summary>
    public static ThreadProcess Of(string name, RegularThread thread, CancellationToken cancellation = default) =>
        new(name, thread, thread.Minimal(cancellation));

    /// <summary>The action that the process is about to do; null for S and D.</summary>
    public string? Action(int state)
    {
        if (state == Deadlocked)
            return null;
        return Thread.Action(state);
    }

    /// <summary>Whether the state is S.</summary>
    public bool IsTerminated(int state) => state != Deadlocked && Thread.IsTerminated(state);

    /// <summary>The state after the action of a state that has one.</summary>
    public int Next(int state, Reply reply)
    {
        if (reply == Reply.Refused)
            return Deadlocked;
        return Thread.Next(state, reply == Reply.True);
    }

    /// <summary>A process that has the states of the thread just as they are.</summary>
    internal static ThreadProcess Unminimised(string name, RegularThread thread) => new(name, thread, thread);
}
