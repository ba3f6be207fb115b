using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>Two methods disagree, or a witness failed its replay: a fault in this library, and no verdict.</summary>
/// <param name="fault">What went wrong.</param>
public sealed class InternalErrorException(string fault) : Exception(fault)
{
    /// <summary>Throws if a cross-check does not hold.</summary>
    public static void Unless([DoesNotReturnIf(false)] bool holds, string fault)
    {
        if (!holds)
            throw new InternalErrorException(fault);
    }
}
