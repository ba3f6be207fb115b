namespace Inseq.Search;

/// <summary>Which method answers a question.</summary>
public enum Engine
{
    /// <summary>The tuned engine where it applies, and Z3 for the rest.</summary>
    Auto,

    /// <summary>Z3 alone.</summary>
    Z3,
}
