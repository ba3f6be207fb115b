using Inseq.Core;
using Inseq.Search;

namespace Inseq.Cli;

/// <summary>
/// Runs the search for ψ(k,n) on a cluster. The shards are a job array. The merge follows however they end, and does
/// whatever they left undone, so the only thing that the jobs share is the state folder.
/// </summary>
internal sealed class SlurmSearch(int k, int n, string stateFolder, string[] usersOptions)
{
    private string Folder => Path.GetFullPath(stateFolder);

    private string Name => $"psi-{k}-{n}";

    private string ResultFile => Path.Combine(Folder, $"{Name}.json");

    /// <summary>Makes one word of any text, for the shell.</summary>
    public static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Submits both jobs and, if asked, waits until the merge has ended.</summary>
    public Submission Submit(int shards, bool wait, CancellationToken cancellation)
    {
        Limits.Require(shards, PsiParts.CountFor(n), "the number of shards for this search");

        // Slurm reads % and \ in the name of a log, and has an escape only for the first.
        if (Folder.Contains('\\'))
            throw new InputException("Slurm cannot write logs to a folder with a backslash in its name");

        string arrayJob = SubmitShards(shards, cancellation);
        string mergeJob = SubmitMerge(arrayJob, wait, cancellation);
        return new Submission(arrayJob, mergeJob, ResultFile);
    }

    /// <summary>The command that starts this program, by itself or through <c>dotnet</c>.</summary>
    private static string ThisProgram()
    {
        string host = Environment.ProcessPath ?? "dotnet";
        if (Path.GetFileNameWithoutExtension(host) == "inseq")
            return Quote(host);
        string assembly = Path.Combine(AppContext.BaseDirectory, "inseq.dll");
        return $"{Quote(host)} {Quote(assembly)}";
    }

    private string SearchCommand()
    {
        const string Cores = "\"${SLURM_CPUS_PER_TASK:-1}\"";
        return $"{ThisProgram()} psi {k} {n} --state {Quote(Folder)} --jobs {Cores}";
    }

    private string SubmitShards(int shards, CancellationToken cancellation)
    {
        string commands = $"exec {SearchCommand()} --shard \"$SLURM_ARRAY_TASK_ID/{shards}\"";
        return SubmitJob($"{Name}-shard", commands, [$"--array=0-{shards - 1}"], cancellation);
    }

    private string SubmitMerge(string arrayJob, bool wait, CancellationToken cancellation)
    {
        // The result appears under its name only when it is complete.
        string draft = Quote(ResultFile + ".part");
        string commands = $"{SearchCommand()} --json > {draft}\nmv {draft} {Quote(ResultFile)}";

        List<string> options = [$"--dependency=afterany:{arrayJob}"];
        if (wait)
            options.Add("--wait");
        return SubmitJob($"{Name}-merge", commands, options, cancellation);
    }

    private string SubmitJob(string job, string commands, List<string> jobsOptions, CancellationToken cancellation)
    {
        string script = Path.Combine(Folder, $"{job}.sh");
        AtomicFile.Write(script, $"#!/bin/sh\nset -e\n{commands}\n");

        // A later option wins. So the user can change the defaults, but not what makes the two jobs work together.
        string logFolder = Folder.Replace("%", "%%", StringComparison.Ordinal);
        string[] defaults = [$"--job-name={job}", $"--chdir={Folder}", $"--output={logFolder}/{job}-%j.log"];
        return Sbatch.Submit([.. defaults, .. usersOptions, .. jobsOptions, script], Folder, cancellation);
    }
}
