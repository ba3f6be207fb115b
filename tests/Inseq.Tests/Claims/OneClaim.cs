using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>Checks text that holds one claim.</summary>
internal static class OneClaim
{
    /// <summary>
    /// A glance at the first cases would keep most false laws from the prover, which must fail on them.
    /// </summary>
    public static readonly CheckOptions ProverFirst = new() { CasesAtGlance = 0 };

    public static ClaimResult Check(string claim, CheckOptions options = null) =>
        Suite.Parse(new Source(claim)).Check(options ?? ProverFirst).Single();

    public static string CaseOf(string claim, CheckOptions options = null) =>
        string.Join(", ", Check(claim, options).Case.Select(entry => $"{entry.Key} = {entry.Value}"));

    public static string[] WarningsOn(string text) => [.. Suite.Parse(new Source(text)).Warnings];
}
