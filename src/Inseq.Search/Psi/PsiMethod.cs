namespace Inseq.Search;

/// <summary>How the bounds on ψ were found.</summary>
public enum PsiMethod
{
    /// <summary>By an exhaustive search, of which some parts may have been stored.</summary>
    Search,

    /// <summary>From a state folder alone.</summary>
    Stored,

    /// <summary>By the closed form.</summary>
    Theorem,

    /// <summary>The lower bound on ψ_br comes from there being too few short programs for all the threads.</summary>
    Counting,
}
