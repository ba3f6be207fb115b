using System.Diagnostics;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>Which claims to check, and how.</summary>
public sealed record CheckOptions
{
    /// <summary>Only the claims whose name holds this text, in any case.</summary>
    public string Filter { get; init; } = "";

    /// <summary>The seed for every <c>sample</c>.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How long one claim may take before it is unknown.</summary>
    public TimeSpan? ClaimTimeout { get; init; }
}

/// <summary>Claims that have been parsed and type-checked, and are ready to run.</summary>
public sealed class Suite
{
    private readonly Module[] modules;

    private Suite(IEnumerable<Module> modules) => this.modules = [.. modules.Distinct()];

    /// <summary>What was read on a guess, or looks like a mistake.</summary>
    public IEnumerable<string> Warnings => modules.SelectMany(module => module.Source.Warnings);

    /// <summary>Reads files, and the <c>.inseq</c> files in folders and below them.</summary>
    /// <exception cref="InputException">A file is missing, malformed or ill-typed.</exception>
    public static Suite Load(IEnumerable<string> paths, string? codePage = null)
    {
        var loaded = new Dictionary<string, Module?>();
        IEnumerable<string> files = paths.SelectMany(path =>
            Directory.Exists(path)
                ? Directory
                    .EnumerateFiles(path, "*.inseq", new EnumerationOptions { RecurseSubdirectories = true })
                    .Order(StringComparer.Ordinal)
                : (IEnumerable<string>)[path]
        );
        return new Suite(files.Select(file => Module.Load(Source.Load(file, codePage), loaded)));
    }

    /// <summary>Reads declarations that may end in a bare statement. Paths in it are relative to the working folder.</summary>
    /// <exception cref="InputException">The text is malformed or ill-typed.</exception>
    public static Suite Parse(Source source) => new([new Module(source, "", allowsBareClaim: true, [])]);

    /// <summary>Checks the claims in order, each as its result is asked for.</summary>
    /// <exception cref="InputException">A claim has no case at all, or computes something undefined.</exception>
    public IEnumerable<ClaimResult> Check(CheckOptions? options = null, Effort? effort = null)
    {
        (options, effort) = (options ?? new CheckOptions(), effort ?? new Effort());
        var results = new Dictionary<object, object>();
        foreach (Module module in modules)
        {
            foreach (
                (Declaration.Claim claim, Typed statement) in module.Claims.Where(entry =>
                    entry.Claim.Name.Contains(options.Filter, StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                using var limit = CancellationTokenSource.CreateLinkedTokenSource(effort.Cancellation);
                limit.CancelAfter(options.ClaimTimeout ?? Timeout.InfiniteTimeSpan);
                effort.Progress?.Invoke(claim.Name);
                yield return Check(
                    new ClaimResult(claim, module.Source.Locate(claim.At)),
                    statement,
                    new ClaimRun(effort with { Cancellation = limit.Token }, options.Seed, results)
                );
            }
        }
    }

    private static ClaimResult Check(ClaimResult claim, Typed statement, ClaimRun run)
    {
        var clock = Stopwatch.StartNew();
        Truth truth;
        Exhibit[] exhibits = [];
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            truth = statement.Value<Truth>(new Frame(run));
        }
        catch (Exception e) when (Effort.IsStop(e))
        {
            truth = Truth.Unknown(Effort.WhyStopped(e));
        }

        if (
            truth.Value is not null
            && run.Tallies.Values.FirstOrDefault(tally => tally is { Count: 0, MayBeEmpty: false }) is { } empty
        )
            throw empty.Cases.NoCases;
        try
        {
            exhibits = truth.IsRefuted ? [.. truth.Exhibits.Take(6)] : [];
        }
        catch (OperationCanceledException)
        {
            // The verdict stands without its illustration.
        }

        // A name that is bound again gets a prime.
        HashSet<string> names = [];
        string Fresh(string name) => names.Add(name) ? name : Fresh(name + "'");
        (string Variable, object Value)[] values =
        [
            .. truth.Case.Select(entry => (Fresh(entry.Variable), entry.Value)),
        ];
        Verdict verdict =
            truth.IsRefuted ? Verdict.Refuted
            : truth.Value != true ? Verdict.Unknown
            : (Verdict)truth.Evidence;
        return claim with
        {
            Verdict = verdict,
            Scope = Scope(run, verdict),
            Reason =
                verdict == Verdict.Unknown && truth.Value == false
                    ? "a refutation would have to rest on a sample"
                    : truth.Reason,
            Case = [.. values.Select(entry => KeyValuePair.Create(entry.Variable, Exhibit.Show(entry.Value)))],
            Values = values,
            Exhibits = exhibits,
            Obligations = [.. run.Obligations.Select(obligation => obligation.ToString())],
            Time = clock.Elapsed,
        };
    }

    private static string Scope(ClaimRun run, Verdict verdict)
    {
        string[] parts =
        [
            .. run
                .Tallies.Values.Where(_ => verdict != Verdict.Proved)
                .Select(tally =>
                    tally.Cases.Binding.Keyword == "sample"
                        ? $"{tally.Cases}: {Wording.Count(tally.Count, "sample")}, seed {run.Seed}"
                        : $"{tally.Cases}: {Wording.Count(tally.Count, "case")}"
                ),
            .. run.Obligations.Count > 0 && verdict < Verdict.Refuted
                ? [$"all sizes, by {Wording.Count(run.Obligations.Count, "obligation")}"]
                : Array.Empty<string>(),
        ];
        return parts.Length > 0 ? string.Join("; ", parts)
            : verdict == Verdict.Unknown ? ""
            : "computed";
    }
}
