using System.Text.RegularExpressions;

namespace Inseq.Tests;

/// <summary>The packages, used from a folder outside the checkout.</summary>
[Category("Outside")]
internal sealed class PackageTests : Workspace
{
    [Test]
    public void The_tool_and_the_library_work_once_packed()
    {
        // A version of its own keeps any cached copy out of the test.
        string version = $"0.0.0-test{Random.Shared.Next()}";
        Succeeds(
            $"dotnet pack '{Root}/src/Inseq.Cli' -o packages --artifacts-path build -p:Version={version} --disable-build-servers"
        );
        foreach (string library in new[] { "Core", "Smt", "Search", "Claims", "Kernel", "Reports" })
            Succeeds(
                $"dotnet pack '{Root}/src/Inseq.{library}' -o packages --artifacts-path build -p:Version={version} --no-build --disable-build-servers"
            );

        Succeeds($"dotnet tool install inseq --tool-path tool --source packages --version {version}");
        foreach (string engine in new[] { "auto", "z3" })
            Assert.That(
                Succeeds($"tool/inseq shortest '{Arbitrary.Example}' --engine {engine}"),
                Does.Contain("6 instructions, proved shortest")
            );
        Assert.That(Succeeds("tool/inseq psi 2 5"), Does.StartWith("ψ(2,5) = 12"));
        Assert.That(
            Shell("tool/inseq check -e 'forall n in 1..5: psi(2, n) <= 2 * n'"),
            Has.Property("Exit")
                .EqualTo(1)
                .And.Property("Out")
                .Contains("n = 3")
                .And.Property("Out")
                .Contains("needs 7")
        );

        var example = Regex.Match(
            File.ReadAllText($"{Root}/docs/library.md"),
            "```csharp\n(.*?)```.*?```text\n(.*?)```",
            RegexOptions.Singleline
        );
        Directory.CreateDirectory(In("example"));
        Write("example/Program.cs", example.Groups[1].Value);
        Write(
            "example/example.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{In("cache")}</RestorePackagesPath>
                <RestoreSources>{In("packages")};{Succeeds("dotnet nuget locals global-packages --list").Split(": ")[
                1
            ].Trim()}</RestoreSources>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Inseq.Claims" Version="{version}" /></ItemGroup>
            </Project>
            """
        );
        Assert.That(
            Succeeds("dotnet run --project example --disable-build-servers"),
            Is.EqualTo(example.Groups[2].Value)
        );
        Assert.That(
            Directory.GetFiles(In("cache/inseq.core"), "Inseq.Core.xml", SearchOption.AllDirectories),
            Is.Not.Empty
        );
    }
}
