using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>
/// The claim files of version 0.1 keep their verdicts. Each row of <c>verdicts.tsv</c> holds a claim's file, its line,
/// the verdict that version 0.1 gave, and its name. Neither that table nor the files are ever regenerated.
/// </summary>
internal sealed class StoredClaimTests
{
    private static readonly string Folder = Path.Combine(Workspace.Root, "tests/Inseq.Tests/Stored/claims-0.1");

    [TestCaseSource(nameof(ClaimFiles))]
    public void A_claim_file_of_version_0_1_keeps_its_verdicts(string file)
    {
        IEnumerable<string> table = File.ReadLines(Path.Combine(Folder, "verdicts.tsv"));
        IEnumerable<string> stored = table.Where(row => row.StartsWith(file + "\t", StringComparison.Ordinal));
        IEnumerable<ClaimResult> results = Suite.Load([Path.Combine(Folder, file)]).Check();

        Assert.That(results.Select(result => Row(file, result)).ToList(), Is.EqualTo(stored.ToList()));
    }

    private static IEnumerable<string> ClaimFiles() =>
        Directory
            .EnumerateFiles(Folder, "*.inseq", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    private static string Row(string file, ClaimResult result) =>
        $"{file}\t{result.Line}\t{result.Verdict.ToString().ToLowerInvariant()}\t{result.Name}";
}
