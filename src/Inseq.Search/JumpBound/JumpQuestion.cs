namespace Inseq.Search;

/// <summary>Has some code in C_k the a-n-property?</summary>
/// <param name="K">The largest counter.</param>
/// <param name="N">The depth.</param>
public sealed record JumpQuestion(int K, int N)
{
    /// <summary>The greatest length, if it is limited.</summary>
    public int? Length { get; init; }

    /// <summary>How many actions beside a the code may use, if that is limited.</summary>
    public int? OtherActions { get; init; }

    /// <summary>The method.</summary>
    public Engine Engine { get; init; }

    /// <summary>Whether any witness will do, which saves the search for a shortest one.</summary>
    public bool AnyWitness { get; init; }
}
