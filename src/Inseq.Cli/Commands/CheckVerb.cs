using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class CheckVerb : Verb
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Files of claims, folders of .inseq files, or - for standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> expression,
        filter,
        junit,
        html,
        smtlib,
        seed,
        claimTimeout,
        encoding;
    private readonly Option<bool> verbose,
        quiet;

    public CheckVerb()
        : base("check", "Runs claims.", "-e 'forall n in 1..5: psi(2, n) <= 2 * n'", "claims")
    {
        Add(paths);
        expression = Valued("-e", "CLAIM", "Check this statement, which may follow imports and definitions.");
        filter = Valued("--filter", "TEXT", "Check only the claims whose name holds this text.");
        junit = Valued("--junit", "FILE", "Write a JUnit report.");
        html = Valued("--html", "FILE", "Write a page with the verdicts and pictures of the counterexamples.");
        smtlib = Valued("--smtlib", "FILE", "Write the obligations that Z3 was given.");
        seed = Valued("--seed", "N", "The seed for samples; by default 1.");
        claimTimeout = Valued("--claim-timeout", "SECONDS", "Give up on any one claim after this long.");
        encoding = InputOptions.EncodingOption(this);
        verbose = Flag("--verbose", "Explain expected refutations too.");
        quiet = Flag("--quiet", "Show only what is unexpected, and the summary.");
    }

    public override ExitCode Run(Invocation call)
    {
        if (call[paths].Length == 0 == (call[expression] is null))
            throw new InputException("check takes either paths or -e with a claim");
        var options = new CheckOptions
        {
            Filter = call[filter] ?? "",
            Seed = call.Number(seed) ?? 1,
            ClaimTimeout = call.Seconds(claimTimeout),
        };
        Suite suite =
            call[expression] is { } text ? Suite.Parse(new Source(text, "<argument>"))
            : call[paths] is ["-"] ? Suite.Parse(InputOptions.Open(call, "-", call[encoding]))
            : Suite.Load(call[paths], call[encoding]);
        call.Warn(suite.Warnings);

        var report = new ClaimListing(call.Terminal.Out, call.Terminal.Palette)
        {
            ExplainsAll = call[verbose],
            ShowsFiles = call[expression] is null,
        };
        var results = new List<ClaimResult>();
        foreach (ClaimResult result in suite.Check(options, call.Effort))
        {
            results.Add(result);
            if (!call.WantsJson && !call.HasAnswered && !(call[quiet] && result.IsMet == true))
            {
                call.Terminal.ClearProgress();
                report.Write(result);
            }
        }

        if (results.Count == 0)
            throw new InputException(
                call[filter] is null ? "there is no claim to check" : $"no claim has '{call[filter]}' in its name"
            );
        call.IsConcluding = true;
        if (call[junit] is { } junitFile)
            AtomicFile.Write(junitFile, JUnitReport.Of(results));
        if (call[html] is { } htmlFile)
            AtomicFile.Write(htmlFile, HtmlReport.Of(results));
        if (call[smtlib] is { } script)
            AtomicFile.Write(
                script,
                string.Concat(
                    results
                        .Where(result => result.Obligations.Count > 0)
                        .Select(result =>
                            $"; claim: {UserText.Printable(result.Name)}\n{string.Concat(result.Obligations)}"
                        )
                )
            );
        return call.Answer(
            results.Exists(result => result.IsMet == false) ? ExitCode.No
                : results.Exists(result => result.IsMet is null) ? ExitCode.Unknown
                : ExitCode.Yes,
            json => json.List("claims", results, json.Claim),
            output =>
                output.Lines(
                    results.Count == 1 && call[expression] is not null && !call[quiet]
                        ? []
                        : [.. report.IsEmpty ? Array.Empty<string>() : [""], ClaimWording.Summary(results)]
                )
        );
    }
}
