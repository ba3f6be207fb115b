using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Inseq.Tests;

/// <summary>Fails on a reference against the flow that docs/architecture.md describes.</summary>
internal sealed class WallTests : Workspace
{
    /// <summary>For each project, the projects that it may use.</summary>
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Inseq.Kernel"] = [],
        ["Inseq.Core"] = [],
        ["Inseq.Smt"] = ["Inseq.Core"],
        ["Inseq.Search"] = ["Inseq.Core", "Inseq.Smt"],
        ["Inseq.Checking"] = ["Inseq.Core"],
        ["Inseq.Claims"] = ["Inseq.Core", "Inseq.Smt", "Inseq.Search", "Inseq.Checking"],
        ["Inseq.Reports"] =
        [
            "Inseq.Core",
            "Inseq.Smt",
            "Inseq.Search",
            "Inseq.Checking",
            "Inseq.Claims",
            "Inseq.Kernel",
        ],
        ["Inseq.Cli"] =
        [
            "Inseq.Core",
            "Inseq.Smt",
            "Inseq.Search",
            "Inseq.Checking",
            "Inseq.Claims",
            "Inseq.Kernel",
            "Inseq.Reports",
        ],
    };

    private static IEnumerable<string> Projects =>
        Directory.GetDirectories(Path.Combine(Root, "src")).Select(Path.GetFileName);

    [Test]
    public void Every_project_has_its_place_in_the_flow() => Assert.That(Projects, Is.EquivalentTo(MayUse.Keys));

    [TestCaseSource(nameof(Projects))]
    public void A_project_uses_only_those_before_it(string project)
    {
        IEnumerable<string> declared = Includes(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension);
        IEnumerable<string> used = ReferencesOf(project).Where(name => Regex.IsMatch(name, "^[Ii]nseq"));
        Assert.That(declared.Union(used), Is.SubsetOf(MayUse[project]));
    }

    [TestCaseSource(nameof(Projects))]
    public void A_project_shows_its_internals_to_the_tests_alone(string project)
    {
        var friends = AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>();
        string[] tests = ["Inseq.Tests", "Inseq.Benchmarks"];
        Assert.That(friends.Select(friend => friend.AssemblyName), Is.SubsetOf(tests));
    }

    [TestCaseSource(nameof(Projects))]
    public void A_project_compiles_no_file_of_another(string project) =>
        Assert.That(Includes(project, "Compile"), Is.Empty);

    [TestCase("Microsoft.Z3", "Inseq.Smt")]
    [TestCase("FsCheck", "Inseq.Claims")]
    [TestCase("Microsoft.Msagl", "Inseq.Reports")]
    [TestCase("System.CommandLine", "Inseq.Cli")]
    [TestCase("System.Console", "Inseq.Cli")]
    public void A_library_is_called_from_one_project(string library, string project) =>
        Assert.That(Projects.Where(each => ReferencesOf(each).Contains(library)), Is.EqualTo(new[] { project }));

    [Test]
    public void The_kernel_uses_nothing_but_the_runtime() =>
        Assert.That(ReferencesOf("Inseq.Kernel"), Has.All.StartWith("System."));

    [TestCase("Syntax", @"\b(Sort|Bound[A-Z]\w+|\w*Symbol|Builtins?|Evaluator)\b")]
    [TestCase("Binding", @"\b(Evaluator|Frame|ClaimRun)\b")]
    [TestCase("Values", @"\b(\w+Syntax|Bound[A-Z]\w+|Binder|Scanner|Evaluator)\b")]
    [TestCase("Library", @"\b(\w+Syntax|Bound[A-Z]\w+|Binder|Scanner|Evaluator)\b")]
    [TestCase("Evaluation", @"\b(\w+Syntax|Binder|Scanner|Names|Builtins)\b")]
    [TestCase("Proving", @"\b(\w+Syntax|Binder|Scanner|Names|Builtins)\b")]
    public void A_pass_of_the_claim_language_keeps_to_its_own_tree(string pass, string foreignTypes)
    {
        string[] files = Directory.GetFiles(
            Path.Combine(Root, "src/Inseq.Claims", pass),
            "*.cs",
            SearchOption.AllDirectories
        );
        IEnumerable<string> code = files.SelectMany(File.ReadLines).Where(line => !line.Contains("//"));
        Assert.That(files, Is.Not.Empty);
        Assert.That(code.Where(line => Regex.IsMatch(line, foreignTypes)), Is.Empty);
    }

    private static Assembly AssemblyOf(string project) => Assembly.Load(project == "Inseq.Cli" ? "inseq" : project);

    private static IEnumerable<string> ReferencesOf(string project) =>
        AssemblyOf(project).GetReferencedAssemblies().Select(reference => reference.Name);

    private static IEnumerable<string> Includes(string project, string item)
    {
        var file = XDocument.Load(Path.Combine(Root, "src", project, $"{project}.csproj"));
        return file.Descendants(item).Attributes("Include").Select(include => include.Value);
    }
}
