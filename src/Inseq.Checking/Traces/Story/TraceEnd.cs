namespace Inseq.Checking;

/// <summary>The state after the last step of a trace.</summary>
public sealed record TraceEnd(
    SystemStatus Status,
    IReadOnlyList<ProcessEnd> Processes,
    IReadOnlyList<ServiceValue> Services
);

/// <summary>Whether a system can go on.</summary>
public enum SystemStatus
{
    /// <summary>Some process can move.</summary>
    Running,

    /// <summary>All processes are S.</summary>
    Terminated,

    /// <summary>No process can move, and not all are S.</summary>
    Deadlock,
}

/// <summary>Where a process is after the last step.</summary>
/// <param name="Process">The index in <see cref="TraceStory.Processes"/>.</param>
/// <param name="State">By the user's name or position. After a failed request, it is where that was made.</param>
/// <param name="Status">Whether it can go on.</param>
/// <param name="Action">What it is about to do or waits for, or the request that failed; otherwise null.</param>
public sealed record ProcessEnd(int Process, string State, ProcessStatus Status, string? Action)
{
    /// <summary>How a request made it D, if one did.</summary>
    public RequestFailure? Failure { get; init; }

    /// <summary>What a run of the thread alone would say here, such as "does a at position 5".</summary>
    internal string Outcome { get; init; } = "";
}

/// <summary>Whether a process can go on.</summary>
public enum ProcessStatus
{
    /// <summary>It is about to do an action, and can.</summary>
    Ready,

    /// <summary>A service lets its request wait.</summary>
    Waiting,

    /// <summary>It is S.</summary>
    Terminated,

    /// <summary>It is D.</summary>
    Deadlock,
}

/// <summary>The value of a register, a table of states, a variable or a stack.</summary>
/// <param name="Name">The channel, with the variable if the service has variables.</param>
/// <param name="Value">A stack has its top first, and is abbreviated if it is deep.</param>
/// <param name="Owner">The process whose requests to it are hidden; null if all processes share it.</param>
/// <param name="IsAsAtStart">Whether it had this value before the first request.</param>
public sealed record ServiceValue(string Name, string Value, int? Owner, bool IsAsAtStart);
