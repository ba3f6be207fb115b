namespace Inseq.Claims;

/// <summary>Which claims to check, and how.</summary>
public sealed record CheckOptions
{
    /// <summary>Only the claims whose name holds this text, in any case.</summary>
    public string Filter { get; init; } = "";

    /// <summary>The seed for every <c>sample</c>.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How long one claim may take before it is unknown.</summary>
    public TimeSpan? ClaimTimeout { get; init; }
}
