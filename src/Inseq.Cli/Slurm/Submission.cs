namespace Inseq.Cli;

/// <summary>The numbers that Slurm gave the two jobs of a search, and the file that the merge writes.</summary>
internal sealed record Submission(string ArrayJob, string MergeJob, string ResultFile);
