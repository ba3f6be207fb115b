using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq check</c>: checks claims, and lists each verdict as soon as it is known.</summary>
internal sealed class CheckVerb : Verb
{
    private readonly Argument<string[]> paths;
    private readonly Option<string> expression;
    private readonly Option<string> filter;
    private readonly Option<string> junit;
    private readonly Option<string> html;
    private readonly Option<string> svg;
    private readonly Option<string> smtlib;
    private readonly ClaimOptions checking;
    private readonly Option<bool> verbose;
    private readonly Option<bool> quiet;

    public CheckVerb()
        : base("check", "Runs claims.")
    {
        paths = Positionals("PATH", "Files of claims, folders of .inseq files, or - for standard input.");
        expression = Valued("-e", "CLAIM", "Check this statement, which may follow imports and definitions.");
        filter = Valued("--filter", "TEXT", "Check only the claims whose name holds this text.");
        junit = Valued("--junit", "FILE", "Write a JUnit report.");
        html = Valued("--html", "FILE", "Write a page with the verdicts and pictures of the counterexamples.");
        svg = Valued("--svg", "DIR", "Write a picture of each trace to this folder.");
        smtlib = Valued("--smtlib", "FILE", "Write the obligations that Z3 was given.");
        checking = new ClaimOptions(this);
        verbose = Flag("--verbose", "Explain expected refutations too, and show witnesses.");
        quiet = Flag("--quiet", "Show only what is unexpected, and the summary.");
    }

    public override string Example => "-e 'forall n in 1..5: psi(2, n) <= 2 * n'";

    protected override string[] AnswerFields => ["claims"];

    public override ExitCode Run(Invocation call)
    {
        bool hasPaths = call[paths].Length > 0;
        bool hasExpression = call[expression] is not null;
        if (hasPaths == hasExpression)
            throw new InputException("check takes either paths or -e with a claim");
        CheckOptions options = checking.Read(call) with
        {
            Filter = call[filter] ?? "",
            MakesWitnesses = ShowsWitnesses(call),
        };
        Suite suite = ReadSuiteOrReport(call);
        FilesOf(call).RequireApartFrom(suite);
        if (call[svg] is string folder)
            PictureFolder.Make(folder);
        call.Warn(suite.Warnings);

        // Each claim ends in time by itself, so from here on the supervisor has no need to step in.
        call.Conclude();

        var listing = new ClaimListing(call.Terminal.Out, call.Terminal.Palette)
        {
            ShowsFiles = hasPaths,
            ExplainsAll = call[verbose],
        };
        List<ClaimResult> results = CheckAndWrite(call, suite, options, listing);
        bool verdictSaysAll = hasExpression && results.Count == 1 && !call[quiet];
        var report = new ClaimsReport(results) { ShowsSummary = !verdictSaysAll, FollowsListing = !listing.IsEmpty };
        return call.Answer(ExitCodeOf(results), report);
    }

    public override ExitCode Unknown(Invocation call, string reason)
    {
        call.Conclude();
        if (call.Verdicts is null)
            FilesOf(call).WriteNotRead(reason);
        return call.Answer(ExitCode.Unknown, new UnfinishedCheckReport(reason, call.Verdicts ?? []));
    }

    private static InputException NoClaims(string? filter)
    {
        if (filter is null)
            return new InputException("there is no claim to check");
        return new InputException($"no claim has '{filter}' in its name");
    }

    /// <summary>A missed expectation outranks an unknown verdict.</summary>
    private static ExitCode ExitCodeOf(List<ClaimResult> results)
    {
        if (results.Exists(result => result.IsMet == false))
            return ExitCode.No;
        if (results.Exists(result => result.IsMet is null))
            return ExitCode.Unknown;
        return ExitCode.Yes;
    }

    private bool ShowsWitnesses(Invocation call) =>
        (call[verbose] && !call[quiet]) || call.WantsJson || call[html] is not null || call[svg] is not null;

    private Suite ReadSuiteOrReport(Invocation call)
    {
        try
        {
            return ReadSuite(call);
        }
        catch (InputException error)
        {
            call.Conclude();
            FilesOf(call).WriteNotRead(error.Message);
            throw;
        }
    }

    private Suite ReadSuite(Invocation call)
    {
        string? codePage = checking.CodePage(call);
        if (call[expression] is string text)
            return Suite.Parse(new Source(text, InputOptions.ArgumentName), codePage);
        if (call[paths] is [InputOptions.StandardInput])
            return Suite.Parse(InputOptions.Open(call, InputOptions.StandardInput, codePage), codePage);
        return Suite.Load(call[paths], codePage);
    }

    /// <summary>Lists each verdict, and then writes the files. An error on the way loses no verdict.</summary>
    private List<ClaimResult> CheckAndWrite(Invocation call, Suite suite, CheckOptions options, ClaimListing listing)
    {
        CheckFiles files = FilesOf(call);
        var results = new List<ClaimResult>();
        using var live = new LiveListing(result => List(call, result, listing), call.Cancellation);
        try
        {
            foreach (ClaimResult result in suite.Check(options, call.Effort))
            {
                results.Add(result);
                call.Verdicts = results;
                live.Add(result);
                files.Prepare(result);
            }
        }
        catch (Exception error)
        {
            string cause = (error as InputException)?.Cause ?? error.Message;
            results.AddRange(suite.Unchecked(options, $"the check ended in an error: {cause}").Skip(results.Count));
            call.Verdicts = results;
            files.Write(results);
            throw;
        }

        if (results.Count == 0)
        {
            InputException error = NoClaims(call[filter]);
            files.WriteNotRead(error.Cause);
            throw error;
        }

        files.Write(results);
        live.Finish();
        return results;
    }

    private void List(Invocation call, ClaimResult result, ClaimListing listing)
    {
        call.Warn(result.Warnings);
        bool isHidden = call[quiet] && result.IsMet == true;
        if (isHidden || call.WantsJson)
            return;
        call.Terminal.ClearProgress();
        listing.Write(result);
    }

    private CheckFiles FilesOf(Invocation call) => new(call, call[junit], call[html], call[svg], call[smtlib]);
}
