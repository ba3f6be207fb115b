namespace Inseq.Cli;

/// <summary>The whole numbers from the first to the last, both included.</summary>
internal sealed record NumberRange(int First, int Last)
{
    public long Count => Last - First + 1L;
}
