using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The folder to which <c>check</c> writes a picture of each trace.</summary>
internal static class PictureFolder
{
    /// <summary>This comes before the check, whose pictures would otherwise be lost.</summary>
    /// <exception cref="InputException">There can be no such folder.</exception>
    public static void Make(string folder)
    {
        if (File.Exists(folder))
            throw new InputException($"{folder} is a file; the --svg of check takes a folder");
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot make the folder '{folder}': {fault.Message}");
        }
    }

    public static void Write(Invocation call, string folder, IEnumerable<ClaimResult> results)
    {
        foreach ((string name, string content) in TraceFiles.Of(results))
            call.TryToWrite(() => AtomicFile.Write(Path.Combine(folder, name), content));
    }
}
