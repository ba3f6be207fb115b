using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Inseq.Cli;

namespace Inseq.Tests;

/// <summary>A fixture with a fresh folder for each test, and ways to run commands.</summary>
internal abstract class Workspace
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Executable => Path.Combine(AppContext.BaseDirectory, "inseq");

    protected string Folder { get; private set; }

    /// <summary>Runs a command in this process.</summary>
    public static Outcome Inseq(params string[] args) => Piped([], args);

    /// <summary>The same, with these bytes as standard input.</summary>
    public static Outcome Piped(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var terminal = new Terminal(() => new MemoryStream(input), output, error);
        ExitCode exit = Program.Run(args, terminal, CancellationToken.None);
        return new Outcome((int)exit, TextOf(output), TextOf(error));
    }

    [SetUp]
    public void MakeFolder() => Folder = Directory.CreateTempSubdirectory("inseq-").FullName;

    [TearDown]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    /// <summary>The path of a file in the test's folder.</summary>
    protected string In(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file in the test's folder, and returns its path.</summary>
    protected string Write(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    /// <summary>Starts a script in the folder, with the built inseq on the path.</summary>
    protected Process Start(string script, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("bash", ["-o", "pipefail", "-c", script])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        string path = Environment.GetEnvironmentVariable("PATH");
        string dotnet = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..");
        start.Environment["PATH"] = $"{AppContext.BaseDirectory}:{path}:/usr/sbin";
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(dotnet);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    /// <summary>Runs a script to its end.</summary>
    protected Outcome Shell(string script, params (string Name, string Value)[] environment)
    {
        using var process = Start(script, environment);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"did not end: {script}");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Runs a script that must exit with 0, and returns its output.</summary>
    protected string Succeeds(string script, params (string Name, string Value)[] environment)
    {
        var outcome = Shell(script, environment);
        Assert.That(outcome.Exit, Is.Zero, $"{script}\n{outcome.Out}{outcome.Error}");
        return outcome.Out;
    }

    private static string TextOf(MemoryStream stream) => Encoding.UTF8.GetString(stream.ToArray());

    private static string FindRoot(string folder)
    {
        while (!File.Exists(Path.Combine(folder, "Verification.sln")))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }
}
