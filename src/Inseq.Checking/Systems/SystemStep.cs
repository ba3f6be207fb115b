namespace Inseq.Checking;

/// <summary>What an action gets.</summary>
public enum Reply
{
    /// <summary>The reply true.</summary>
    True,

    /// <summary>The reply false.</summary>
    False,

    /// <summary>No reply: the service lacks the method, and the process becomes D.</summary>
    Refused,
}

/// <summary>
/// One process does the action that it is about to do. With the state before it, this fixes the next.
/// </summary>
public readonly record struct SystemStep(int Process, Reply Reply)
{
    /// <summary>The step to itself of a state in which no process can move.</summary>
    public static SystemStep Idle { get; } = new(Process: -1, Reply.Refused);

    /// <summary>Whether this is <see cref="Idle"/>.</summary>
    public bool IsIdle => Process < 0;

    /// <summary>A step whose action is answered.</summary>
    public static SystemStep Answered(int process, bool reply) => new(process, reply ? Reply.True : Reply.False);
}

/// <summary>Steps from the initial state, as a search proposes them.</summary>
/// <param name="Steps">They may end in idle ones.</param>
/// <param name="LoopStart">For a run without end, the index from which the steps repeat forever.</param>
internal sealed record SystemPath(IReadOnlyList<SystemStep> Steps, int? LoopStart = null)
{
    /// <summary>What else there is to say of the run, as a clause that can follow the word "run" and a comma.</summary>
    public string? Remark { get; init; }
}
