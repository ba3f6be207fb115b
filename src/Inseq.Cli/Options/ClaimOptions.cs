using System.CommandLine;
using Inseq.Claims;

namespace Inseq.Cli;

/// <summary>The options of every command that evaluates the claim language.</summary>
internal sealed class ClaimOptions(Verb verb)
{
    private readonly Option<string> seed = verb.Valued("--seed", "N", "The seed for samples; by default 1.");

    private readonly Option<string> claimTimeout = verb.Valued(
        "--claim-timeout",
        "SECONDS",
        "Give up on any one claim after this long, which Z3 may use too."
    );

    private readonly Option<string> encoding = InputOptions.EncodingOption(verb);

    public CheckOptions Read(Invocation call) =>
        new() { Seed = call.Number(seed) ?? 1, ClaimTimeout = call.Seconds(claimTimeout) };

    public string? CodePage(Invocation call) => call[encoding];
}
