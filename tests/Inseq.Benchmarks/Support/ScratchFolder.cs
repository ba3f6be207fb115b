using System.Diagnostics;
using System.Globalization;
using Inseq.Core;

namespace Inseq.Benchmarks;

/// <summary>A temporary folder in which other programs are run and measured. It needs bash and GNU time.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string UsageFile = "usage";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("inseq-");

    /// <summary>What the last program wrote to its two streams.</summary>
    public string LastOutput => File.ReadAllText(PathOf("output"));

    /// <summary>The command that runs a line of shell, and fails if any part of a pipeline does.</summary>
    public static string[] Shell(string script) => ["bash", "-o", "pipefail", "-c", script];

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Save(string name, RegularThread thread) =>
        AtomicFile.Write(PathOf(name), text => ThreadWriter.Write(thread, text));

    /// <summary>Runs a program with its arguments, which must succeed.</summary>
    public void Run(params string[] command) => RunUnder([], command);

    /// <summary>Runs a program with its arguments, which must succeed, and says what it took.</summary>
    public Usage Measure(params string[] command)
    {
        string[] gnuTime = ["env", "time", "--format", "%U %S %M", "--output", UsageFile];
        double seconds = RunUnder(gnuTime, command);

        string[] figures = File.ReadAllText(PathOf(UsageFile)).Split(' ');
        double user = double.Parse(figures[0], CultureInfo.InvariantCulture);
        double system = double.Parse(figures[1], CultureInfo.InvariantCulture);
        double kilobytes = double.Parse(figures[2], CultureInfo.InvariantCulture);
        return new Usage(seconds, user + system, kilobytes / 1024);
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>Gives the seconds taken. Output goes to a file, since reading a pipe would take a core away.</summary>
    private double RunUnder(string[] wrapper, string[] command)
    {
        string[] arguments = ["-c", "exec \"$@\" > output 2>&1", "bash", .. wrapper, .. command];
        var start = new ProcessStartInfo("bash", arguments) { WorkingDirectory = folder.FullName };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode == 0)
            return seconds;

        string lastLines = string.Join('\n', File.ReadLines(PathOf("output")).TakeLast(20));
        throw new BenchmarkException($"{string.Join(' ', command)} exited with {process.ExitCode}:\n{lastLines}");
    }
}
