using System.Text.RegularExpressions;

namespace Inseq.Tests;

/// <summary>The packages, used from a folder outside the checkout.</summary>
[Category("Outside")]
internal sealed class PackageTests : Workspace
{
    /// <summary>A version of its own keeps any cached copy out of the test.</summary>
    private readonly string version = $"0.0.0-test{Random.Shared.Next()}";

    [Test]
    public void The_tool_and_the_library_work_once_packed()
    {
        Pack();
        TryTheTool();
        TryTheLibrary();
    }

    private void Pack()
    {
        string options = $"-o packages --artifacts-path build -p:Version={version} --disable-build-servers";
        Succeeds($"dotnet pack '{Root}/src/Inseq.Cli' {options}");
        foreach (string library in new[] { "Core", "Smt", "Search", "Checking", "Claims", "Kernel", "Reports" })
            Succeeds($"dotnet pack '{Root}/src/Inseq.{library}' {options} --no-build");
    }

    private void TryTheTool()
    {
        Succeeds($"dotnet tool install inseq --tool-path tool --source packages --version {version}");
        foreach (string engine in new[] { "auto", "z3" })
        {
            string answer = Succeeds($"tool/inseq shortest '{Arbitrary.Example}' --engine {engine}");
            Assert.That(answer, Does.Contain("6 instructions, proved shortest"));
        }

        Assert.That(Succeeds("tool/inseq psi 2 5"), Does.StartWith("ψ(2,5) = 12"));

        // The page needs the embedded files and Msagl.
        Outcome refuted = Shell("tool/inseq check -e 'forall n in 1..5: psi(2, n) <= 2 * n' --html page.html");
        Assert.That(refuted.Exit, Is.EqualTo(1));
        Assert.That(refuted.Out, Does.Contain("n = 3").And.Contain("needs 7"));
        Assert.That(File.ReadAllText(In("page.html")), Does.Contain("A thread of 3 states"));
    }

    /// <summary>Builds the example of the manual against the packages, and compares its output.</summary>
    private void TryTheLibrary()
    {
        string page = File.ReadAllText($"{Root}/docs/library.md");
        Match example = Regex.Match(page, "```csharp\n(.*?)```.*?```text\n(.*?)```", RegexOptions.Singleline);
        Directory.CreateDirectory(In("example"));
        Write("example/Program.cs", example.Groups[1].Value);
        Write("example/example.csproj", ExampleProject());

        string output = Succeeds("dotnet run --project example --disable-build-servers");
        Assert.That(output, Is.EqualTo(example.Groups[2].Value));
        string[] docComments = Directory.GetFiles(
            In("cache/inseq.core"),
            "Inseq.Core.xml",
            SearchOption.AllDirectories
        );
        Assert.That(docComments, Is.Not.Empty);
    }

    private string ExampleProject()
    {
        string otherPackages = Succeeds("dotnet nuget locals global-packages --list").Split(": ")[1].Trim();
        return $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{In("cache")}</RestorePackagesPath>
                <RestoreSources>{In("packages")};{otherPackages}</RestoreSources>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Inseq.Claims" Version="{version}" /></ItemGroup>
            </Project>
            """;
    }
}
