namespace Inseq.Checking;

/// <summary>What a check has found.</summary>
public abstract record CheckOutcome
{
    private CheckOutcome() { }

    /// <summary>About how many states the check has reached.</summary>
    public long States { get; internal init; }

    /// <summary>The formula holds, or it fails.</summary>
    /// <param name="Holds">Which of the two.</param>
    /// <param name="Explain">
    /// Makes the counterexample or the witness, which may take as long as the check did, and may be cancelled. It is
    /// null where the outcome concerns all runs.
    /// </param>
    public sealed record Decided(bool Holds, Func<SystemTrace>? Explain) : CheckOutcome;

    /// <summary>The check ran out of time, memory or method.</summary>
    /// <param name="Reason">Why, with the number of states so far.</param>
    public sealed record Open(string Reason) : CheckOutcome;
}

/// <summary>The number of reachable states.</summary>
public abstract record StateCount
{
    private StateCount() { }

    /// <summary>All were counted.</summary>
    public sealed record Exactly(long States) : StateCount;

    /// <summary>A stack makes them endlessly many.</summary>
    public sealed record Endless : StateCount;

    /// <summary>The count ran out of time, memory or method.</summary>
    public sealed record AtLeast(long States, string Reason) : StateCount;
}

/// <summary>What an engine has found, before its path is replayed. The parts are those of the outcome.</summary>
internal sealed record Finding(bool Holds, Func<SystemPath>? Path);
