namespace Inseq.Tests;

/// <summary>
/// What users stored must open in every later version. The files beside this one are never regenerated.
/// </summary>
internal sealed class StoredFileTests : Workspace
{
    private static string Stored(string name) => Path.Combine(Root, "tests/Inseq.Tests/Stored/format-1", name);

    [Test]
    public void A_certificate_of_format_1_is_valid([Values("shortest", "equal", "jumps")] string kind) =>
        Assert.That(Inseq("verify", Stored($"{kind}.json")).Out, Does.StartWith("valid"));

    [Test]
    public void A_part_of_format_1_is_used()
    {
        File.Copy(Stored("psi-2-5-part-3.json"), In("psi-2-5-part-3.json"));
        Assert.That(
            Psi.Of(2, 5, new PsiOptions { StateFolder = Folder }) is { Value: 12, Parts: (1, 15, 16), Warnings: [] }
        );
    }
}
