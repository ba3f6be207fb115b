using Inseq.Core;

namespace Inseq.Search;

/// <summary>Does the instruction set have a program of at most this length for the minimal thread?</summary>
internal sealed record LengthQuestion(RegularThread Thread, InstructionSet Instructions, int Length)
{
    /// <summary>Whether it is known that no shorter program exists, so that control reaches every position.</summary>
    public bool NoneShorter { get; init; }
}
