using System.ComponentModel;
using System.Diagnostics;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Cli;

/// <summary>
/// Runs a search for ψ on a cluster. The shards are a job array. The merge follows however they end, and does whatever
/// they left undone, so the only thing that the jobs share is the state folder.
/// </summary>
internal static class Slurm
{
    /// <summary>Returns the two job numbers, and the file that the merge writes.</summary>
    public static (string Array, string Merge, string Result) Submit(
        int k,
        int n,
        string folder,
        int shards,
        string[] options,
        bool wait,
        CancellationToken cancellation
    )
    {
        Limits.Require(shards, GraphSearch.PartsFor(n), "the number of shards for this search");
        (folder, string name) = (Path.GetFullPath(folder), $"psi-{k}-{n}");
        string result = Path.Combine(folder, $"{name}.json");

        // Slurm reads % and \ in the name of a log, and has an escape only for the first.
        string logs = !folder.Contains('\\')
            ? folder.Replace("%", "%%", StringComparison.Ordinal)
            : throw new InputException("Slurm cannot write logs to a folder with a backslash in its name");
        string search =
            $"{string.Join(' ', ThisProgram().Select(Quote))} psi {k} {n} --state {Quote(folder)} --jobs \"${{SLURM_CPUS_PER_TASK:-1}}\"";

        string Job(string role, string command, params string[] own)
        {
            string script = Path.Combine(folder, $"{name}-{role}.sh");
            AtomicFile.Write(script, $"#!/bin/sh\nset -e\n{command}\n");
            return Sbatch(
                [
                    "--parsable",
                    $"--job-name={name}-{role}",
                    $"--chdir={folder}",
                    $"--output={logs}/{name}-{role}-%j.log",
                    .. options,
                    .. own,
                    script,
                ],
                folder,
                cancellation
            );
        }

        string array = Job(
            "shard",
            $"exec {search} --shard \"$SLURM_ARRAY_TASK_ID/{shards}\"",
            $"--array=0-{shards - 1}"
        );
        string merge = Job(
            "merge",
            $"{search} --json > {Quote(result + ".part")}\nmv {Quote(result + ".part")} {Quote(result)}",
            [$"--dependency=afterany:{array}", .. wait ? ["--wait"] : Array.Empty<string>()]
        );
        return (array, merge, result);
    }

    public static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string[] ThisProgram() =>
        Environment.ProcessPath is { } host && Path.GetFileNameWithoutExtension(host) == "inseq"
            ? [host]
            : [Environment.ProcessPath ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "inseq.dll")];

    private static string Sbatch(string[] arguments, string folder, CancellationToken cancellation)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo("sbatch", arguments)
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            ) ?? throw new InputException("sbatch did not start");
            using CancellationTokenRegistration stop = cancellation.Register(process.Kill);
            Task<string> errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            string job = process.StandardOutput.ReadToEnd().Trim().Split(';')[0];
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return process.ExitCode == 0
                ? job
                : throw new InputException(
                    job == ""
                        ? $"sbatch refused the job: {errors.GetAwaiter().GetResult().Trim()}"
                        : $"job {job} failed; its log is in {folder}"
                );
        }
        catch (Win32Exception)
        {
            throw new InputException(
                "sbatch is not on the path; --slurm runs on a node from which Slurm jobs can be submitted"
            );
        }
    }
}
