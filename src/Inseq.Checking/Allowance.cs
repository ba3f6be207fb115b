namespace Inseq.Checking;

/// <summary>What a check may use.</summary>
public sealed record Allowance
{
    /// <summary>The number of cores. The outcome and its trace are the same for any number.</summary>
    public int Jobs { get; init; } = 1;

    /// <summary>Ends the check early.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives a short line now and then, from any thread.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>The check gives up soon after it has reached so many states.</summary>
    public long States { get; init; } = long.MaxValue;

    /// <summary>The most bytes that the process may hold; by default most of what the runtime may have.</summary>
    public long? Memory { get; init; }
}
