namespace Inseq.Benchmarks;

/// <summary>The source tree that is measured, whose root is the current folder.</summary>
internal static class Repository
{
    /// <summary>The full path of a file or folder of the tree.</summary>
    public static string PathOf(string relative)
    {
        if (!Path.Exists(relative))
            throw new BenchmarkException($"there is no {relative} here; run this from the repository's root");
        return Path.GetFullPath(relative);
    }

    /// <summary>Runs <c>dotnet build</c> or <c>dotnet publish</c> on inseq, into the output folder.</summary>
    public static void MakeProgram(string dotnetCommand, string output, ScratchFolder scratch)
    {
        string project = PathOf("src/Inseq.Cli");
        scratch.Run("dotnet", dotnetCommand, project, "-c", "Release", "-o", output, "--disable-build-servers");
    }
}
