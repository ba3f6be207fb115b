using System.ComponentModel;
using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>Calls <c>sbatch</c>, the program that hands a job to Slurm.</summary>
internal static class Sbatch
{
    /// <summary>Returns the number of the job. The folder is named in the message if the job fails.</summary>
    public static string Submit(string[] arguments, string logFolder, CancellationToken cancellation)
    {
        using Process process = Start(["--parsable", .. arguments]);
        using CancellationTokenRegistration stop = cancellation.Register(process.Kill);

        // Both streams are read at once, so that neither fills up and blocks the other.
        Task<string> errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();

        // The output is the number, and perhaps a semicolon and the name of the cluster.
        string job = output.Trim().Split(';')[0];
        if (process.ExitCode == 0)
            return job;
        if (job == "")
            throw new InputException($"sbatch refused the job: {errors.GetAwaiter().GetResult().Trim()}");
        throw new InputException($"job {job} failed; its log is in {logFolder}");
    }

    private static Process Start(string[] arguments)
    {
        var start = new ProcessStartInfo("sbatch", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start) ?? throw new InputException("sbatch did not start");
        }
        catch (Win32Exception)
        {
            throw new InputException(
                "sbatch is not on the path; --slurm runs on a node from which Slurm jobs can be submitted"
            );
        }
    }
}
