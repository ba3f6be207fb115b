using System.Text.RegularExpressions;
using Inseq.Claims;
using Inseq.Reports;

namespace Inseq.Tests;

/// <summary>Holds docs/paper.md against the claims in proofs, statement by statement.</summary>
internal sealed class PaperPageTests : Workspace
{
    private const string OtherKinds = "^(definition|step|cross-check|near miss|slip|beyond the paper): ";

    private static string Page => File.ReadAllText(Path.Combine(Root, "docs/paper.md"));

    /// <summary>Each has the weakest verdict of its claims.</summary>
    private static (string Name, Verdict Verdict)[] Statements() =>
        [
            .. ManualTests
                .Proofs.Value.Where(claim => char.IsDigit(Path.GetFileName(claim.File)[0]))
                .Where(claim => !Regex.IsMatch(claim.Name, OtherKinds))
                .GroupBy(claim => Regex.Replace(claim.Name, @" \([^()]*\)$", ""))
                .Select(claims => (claims.Key, claims.Max(claim => claim.Verdict))),
        ];

    private static MatchCollection Rows() =>
        Regex.Matches(Page, @"(?m)^\| (?<name>.*) \| (?<verdict>proved|bounded|tested) \| (?<why>.*) \|$");

    [Test]
    public void The_page_lists_each_statement_with_its_verdict() =>
        Assert.That(
            Rows().Select(row => $"{row.Groups["name"]}: {row.Groups["verdict"]}"),
            Is.EqualTo(Statements().Select(statement => $"{statement.Name}: {ClaimWording.Word(statement.Verdict)}"))
        );

    [Test]
    public void Each_statement_that_is_not_proved_says_why() =>
        Assert.That(
            Rows().Where(row => row.Groups["verdict"].Value != "proved").Select(row => row.Groups["why"].Value),
            Is.Not.Empty.And.None.Empty
        );

    [Test]
    public void The_count_is_that_of_the_page_and_the_README()
    {
        int all = Statements().Length;
        int proved = Statements().Count(statement => statement.Verdict == Verdict.Proved);
        Assert.That(Page, Does.Contain($"{all} true statements, {proved} are proved"));
        string readme = File.ReadAllText(Path.Combine(Root, "README.md"));
        Assert.That(readme, Does.Contain($"{all} true statements, [{proved} are"));
    }

    [TestCase("Theorem", 7)]
    [TestCase("Proposition", 1)]
    [TestCase("Corollary", 2)]
    [TestCase("Lemma", 1)]
    [TestCase("Claim", 1)]
    [TestCase("Example", 3)]
    public void Each_numbered_part_of_the_paper_has_a_claim(string kind, int count)
    {
        string[] names = [.. ManualTests.Proofs.Value.Select(claim => claim.Name)];
        for (int i = 1; i <= count; i++)
            Assert.That(names, Has.Some.Match($"^(definition: )?{kind} {i}"));
    }
}
