using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Inseq.Cli;

namespace Inseq.Tests;

internal sealed record Outcome(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);
}

/// <summary>A fixture with a fresh folder for each test, and ways to run commands.</summary>
internal abstract class Workspace
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Executable => Path.Combine(AppContext.BaseDirectory, "inseq");

    protected string Folder { get; private set; }

    /// <summary>Runs a command in this process.</summary>
    public static Outcome Inseq(params string[] args) => Piped([], args);

    public static Outcome Piped(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var exit = Program.Run(
            args,
            new Terminal(() => new MemoryStream(input), output, error),
            CancellationToken.None
        );
        return new Outcome(
            (int)exit,
            Encoding.UTF8.GetString(output.ToArray()),
            Encoding.UTF8.GetString(error.ToArray())
        );
    }

    [SetUp]
    public void MakeFolder() => Folder = Directory.CreateTempSubdirectory("inseq-").FullName;

    [TearDown]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    protected string In(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    /// <summary>Starts a script in the folder, with the built inseq on the path. A program that is missing fails the test.</summary>
    protected Process Start(string script, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("bash", ["-o", "pipefail", "-c", script])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] =
            $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin";
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(
            Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../..")
        );
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    protected Outcome Shell(string script, params (string Name, string Value)[] environment)
    {
        using var process = Start(script, environment);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"did not end: {script}");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    protected string Succeeds(string script, params (string Name, string Value)[] environment)
    {
        var outcome = Shell(script, environment);
        Assert.That(outcome.Exit, Is.Zero, $"{script}\n{outcome.Out}{outcome.Error}");
        return outcome.Out;
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Verification.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
