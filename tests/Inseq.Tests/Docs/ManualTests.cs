using System.Text.RegularExpressions;
using Inseq.Claims;
using Inseq.Cli;
using Inseq.Reports;

namespace Inseq.Tests;

/// <summary>Keeps the manual true.</summary>
internal sealed class ManualTests : Workspace
{
    public static readonly Lazy<ClaimResult[]> Proofs = new(() =>
        [.. Suite.Load([Path.Combine(Root, "proofs")]).Check(OneClaim.ProverFirst)]
    );

    private static IEnumerable<string> PagesWithCommands() =>
        Directory
            .GetFiles(Path.Combine(Root, "docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}")
            .Append("README.md")
            .Where(path => Page(path).Contains("```console", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    private static string Page(string path) => File.ReadAllText(Path.Combine(Root, path));

    private static IEnumerable<string[]> Matches(string text, string pattern) =>
        Regex
            .Matches(text, pattern, RegexOptions.Singleline)
            .Select(match => match.Groups.Values.Skip(1).Select(group => group.Value).ToArray());

    [Test]
    public void Every_proof_comes_out_as_expected_and_as_the_README_says()
    {
        Assert.That(Proofs.Value.Where(result => result.IsMet != true).Select(result => result.Name), Is.Empty);
        Assert.That(Page("README.md"), Does.Contain(ClaimWording.Summary(Proofs.Value)));
    }

    [Test]
    [Platform("Linux")]
    public void The_commands_print_what_the_page_shows([ValueSource(nameof(PagesWithCommands))] string path)
    {
        foreach (string[] file in Matches(Page(path), "Save this as `(.*?)`:\n\n```text\n(.*?)```"))
            Write(file[0], file[1]);
        string[][] commands =
        [
            .. Matches(Page(path), "```console\n(.*?)```")
                .SelectMany(block => Matches("\n" + block[0], @"(?<=\n)\$ ([^\n]*)\n(.*?)(?=(?<=\n)\$ |\z)")),
        ];
        Assert.That(commands, Is.Not.Empty);
        foreach (string[] command in commands)
            Assert.That(Shell($"({command[0]}) 2>&1").Out, Is.EqualTo(command[1]), command[0]);
    }

    [Test]
    public void Every_command_and_option_is_documented()
    {
        var options = Program
            .Verbs()
            .SelectMany(verb => verb.Options.Select(option => option.Name).Append($"`{verb.Name} "));
        Assert.That(
            options.Where(name => !Page("docs/commands.md").Contains(name, StringComparison.Ordinal)),
            Is.Empty
        );
    }

    [Test]
    public void The_pictures_are_those_that_convert_draws([Values("thread", "code")] string subject) =>
        Assert.That(
            Page($"docs/{subject}.svg"),
            Is.EqualTo(Inseq("convert", Arbitrary.Example, "--to", "svg", "--show", subject).Out)
        );

    [Test]
    public void The_proofs_and_models_get_no_warning()
    {
        Assert.That(Suite.Load([Path.Combine(Root, "proofs"), Path.Combine(Root, "models")]).Warnings, Is.Empty);
        Assert.That(Proofs.Value.SelectMany(result => result.Warnings), Is.Empty);
    }

    [Test]
    public void The_long_claims_are_well_formed_and_each_model_is_used()
    {
        Assert.That(Suite.Load([Path.Combine(Root, "long")]).Warnings, Is.Empty);
        string proofs = string.Concat(Directory.GetFiles(Path.Combine(Root, "proofs")).Select(File.ReadAllText));
        Assert.That(
            Directory
                .GetFiles(Path.Combine(Root, "models"))
                .Where(model => !proofs.Contains($"models/{Path.GetFileName(model)}", StringComparison.Ordinal)),
            Is.Empty
        );
    }
}
