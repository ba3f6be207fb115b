using Inseq.Search;

namespace Inseq.Claims;

/// <summary>Which claims to check, and how.</summary>
public sealed record CheckOptions
{
    /// <summary>Only the claims whose name holds this text, in any case.</summary>
    public string Filter { get; init; } = "";

    /// <summary>The seed for every <c>sample</c>.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// How long one claim may take before it is unknown. Z3 may use all of that time. Without it, Z3 has ten seconds
    /// for each obligation.
    /// </summary>
    public TimeSpan? ClaimTimeout { get; init; }

    /// <summary>
    /// Whether a claim that holds gets the runs that bear out its temporal formulas, such as the way to the goal of an
    /// <c>EF</c>, as its <see cref="ClaimResult.Exhibits"/>. That can take as long as the check.
    /// </summary>
    public bool MakesWitnesses { get; init; }

    /// <summary>The time for an obligation if the claim has no limit. Most take a few milliseconds.</summary>
    internal TimeSpan DefaultZ3Budget { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>A domain that takes less is not worth the start of a helper.</summary>
    internal TimeSpan TimeAlone { get; init; } = TimeSpan.FromMilliseconds(10);

    /// <summary>How many cases a <see cref="Glance"/> tries. With none, the prover gets every false law too.</summary>
    internal int CasesAtGlance { get; init; } = 256;

    /// <summary>For all the glances of a claim. One case can hold a huge loop, which Z3 would take at once.</summary>
    internal TimeSpan TimeAtGlance { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Where <c>shortest_programs</c> gives up. Tests make it small.</summary>
    internal int ListedInstructions { get; init; } = EveryShortest.MostInstructions;

    internal TimeSpan Z3Budget => ClaimTimeout is null ? DefaultZ3Budget : Timeout.InfiniteTimeSpan;
}
