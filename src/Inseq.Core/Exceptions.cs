namespace Inseq.Core;

/// <summary>The input is malformed or past a limit. The message names the cause and, where there is one, the place.</summary>
public sealed class InputException : Exception
{
    internal InputException(string cause, Location? location = null)
        : base(location?.Show("error", cause) ?? $"error: {cause}")
    {
        Cause = cause;
        Location = location;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>Where it is wrong, if the input was text.</summary>
    public Location? Location { get; }
}

/// <summary>A method ran out of budget or does not apply. The answer is unknown, which is never a "no".</summary>
public sealed class UndecidedException : Exception
{
    internal UndecidedException(string reason)
        : base(reason) { }
}

/// <summary>Two methods disagree, or a witness failed its replay: a fault in this library, and never a verdict.</summary>
public sealed class InternalErrorException : Exception
{
    internal InternalErrorException(string fault)
        : base(fault) { }

    internal static void Unless([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool holds, string fault)
    {
        if (!holds)
            throw new InternalErrorException(fault);
    }
}
