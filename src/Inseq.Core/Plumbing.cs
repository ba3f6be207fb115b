namespace Inseq.Core;

/// <summary>
/// Some types are public only because another project of inseq needs them. They may change in any release, so each has
/// <c>[Experimental(Plumbing.Id)]</c>, and the compiler stops an outside program that uses one unawares.
/// </summary>
public static class Plumbing
{
    /// <summary>The compiler's diagnostic, which the projects of inseq turn off.</summary>
    public const string Id = "INSEQ001";
}
