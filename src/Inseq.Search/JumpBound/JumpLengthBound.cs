using Inseq.Core;

namespace Inseq.Search;

/// <summary>No code shorter than this has the property, on these grounds.</summary>
internal sealed record JumpLengthBound(int Length, IReadOnlyList<Ground> RestsOn)
{
    /// <summary>Code is never empty.</summary>
    public static JumpLengthBound Trivial { get; } = new(1, []);
}
