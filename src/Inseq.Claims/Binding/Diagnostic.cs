using Inseq.Core;

namespace Inseq.Claims;

internal enum Severity
{
    Warning,

    /// <summary>An error, which in a function that is never called is only a warning.</summary>
    Error,

    /// <summary>An error wherever it stands.</summary>
    ErrorEvenIfUnused,
}

/// <summary>Something that is wrong in a claim file, or looks so.</summary>
/// <param name="Severity">Whether the claims can run in spite of it.</param>
/// <param name="Location">Where it is.</param>
/// <param name="Cause">What is wrong.</param>
internal sealed record Diagnostic(Severity Severity, Location Location, string Cause)
{
    /// <summary>For a fault in a function's body, how it came to be checked.</summary>
    public string Occasion { get; init; } = "";

    public bool IsError => Severity != Severity.Warning;

    public string Message => Cause + Occasion;
}
