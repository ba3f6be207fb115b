using System.Diagnostics;
using System.Globalization;
using Inseq.Core;
using static Inseq.Benchmarks.Measure;

namespace Inseq.Benchmarks;

/// <summary>Whole processes of the published tool beside OpenFst's, from text in to text out. It needs GNU time and libfst-tools.</summary>
internal static class ProcessBenchmark
{
    private const int Million = 1_000_000;

    private static readonly string Folder = Directory.CreateTempSubdirectory("inseq-").FullName;

    public static void Run()
    {
        try
        {
            Shell($"dotnet publish '{Path.GetFullPath("src/Inseq.Cli")}' -c Release -o tool --disable-build-servers");
            Heading("A million states", "inseq", "OpenFst", "Speed ratio", "inseq memory", "OpenFst memory");
            foreach (
                var (name, make) in new (string, Func<int, RegularThread>)[]
                {
                    ("random", RandomThread),
                    ("chain", Chain),
                    ("Fibonacci cycle", Fibonacci),
                }
            )
            {
                Save("a", make(Million));
                Compare(
                    $"minimise, {name}",
                    "tool/inseq extract a.thread > out.thread",
                    "fstcompile --acceptor a.txt | fstminimize | fstprint --acceptor > out.txt"
                );
                Shell("[ $(wc -l < out.thread) = $(awk 'NF == 1' out.txt | wc -l) ]");
                Compare(
                    $"equal, {name}",
                    "tool/inseq equal a.thread out.thread",
                    "fstcompile --acceptor a.txt a.fst && fstcompile --acceptor out.txt b.fst && fstequivalent a.fst b.fst"
                );
            }

            Heading("Minimise", "1,000,000 states", "10,000,000 states", "Time ratio", "Memory ratio");
            foreach (
                var (name, make) in new (string, Func<int, RegularThread>)[]
                {
                    ("random", RandomThread),
                    ("chain", Chain),
                }
            )
            {
                var sizes = Array.ConvertAll([Million, 10 * Million], n =>
                {
                    AtomicFile.Write(Path.Combine(Folder, "a.thread"), text => ThreadWriter.Write(make(n), text));
                    return Usage("tool/inseq extract a.thread > out.thread");
                });
                Row([
                    name,
                    .. sizes.Select(size => $"{Time(size.Seconds)}, {size.Megabytes:N0} MB"),
                    $"{sizes[1].Seconds / sizes[0].Seconds:F1}",
                    $"{sizes[1].Megabytes / sizes[0].Megabytes:F1}",
                ]);
            }

            Heading("A small command", "Time");
            foreach (
                string command in new[] { "extract '/a;!'", "shortest '/a;!'", "psi 2 5", "check -e 'psi(2, 3) == 7'" }
            )
                Row($"`{command}`", Time(Median(11, () => Timed(() => Shell($"tool/inseq {command}")).Seconds)));
        }
        finally
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    private static RegularThread RandomThread(int n)
    {
        var (random, size) = (new Random(1), (int)(n * 1.255));
        return Built(size, _ => (random.Next(3), random.Next(size), random.Next(size)));
    }

    private static RegularThread Chain(int n) =>
        Built(n, s => (s == n - 1 ? 1 : 0, Math.Min(s + 1, n - 1), Math.Min(s + 1, n - 1)));

    /// <summary>The worst case for Hopcroft's algorithm.</summary>
    private static RegularThread Fibonacci(int n)
    {
        var (word, before) = ("ab", "a");
        while (word.Length < n)
            (word, before) = (word + before, word);
        return Built(n, s => (word[s] - 'a', (s + 1) % n, (s + 1) % n));
    }

    private static RegularThread Built(int size, Func<int, (int Action, int OnTrue, int OnFalse)> equation)
    {
        var builder = new ThreadBuilder(size);
        foreach (var (action, onTrue, onFalse) in Enumerable.Range(0, size).Select(equation))
            builder.SetAction(builder.Add(), ActionName.Standard(action), onTrue, onFalse);
        return builder.Build(0);
    }

    private static void Save(string name, RegularThread thread)
    {
        AtomicFile.Write(Path.Combine(Folder, $"{name}.thread"), text => ThreadWriter.Write(thread, text));
        AtomicFile.Write(Path.Combine(Folder, $"{name}.txt"), text => Samples.WriteFst(thread, text));
    }

    private static void Compare(string name, string ours, string theirs)
    {
        var (we, they) = (Usage(ours), Usage(theirs));
        Row(
            name,
            Time(we.Seconds),
            Time(they.Seconds),
            $"{they.Seconds / we.Seconds:F1}",
            $"{we.Megabytes:N0} MB",
            $"{they.Megabytes:N0} MB"
        );
    }

    /// <summary>The median of three runs. The memory of a pipeline is that of its largest process.</summary>
    private static (double Seconds, double Megabytes) Usage(string command) =>
        Enumerable
            .Range(0, 3)
            .Select(_ =>
            {
                double seconds = Timed(() => Shell($"env time -f %M -o usage bash -o pipefail -c '{command}'")).Seconds;
                return (
                    seconds,
                    double.Parse(File.ReadAllText(Path.Combine(Folder, "usage")), CultureInfo.InvariantCulture) / 1024
                );
            })
            .Order()
            .ElementAt(1);

    private static string Shell(string command)
    {
        using var process = Process.Start(
            new ProcessStartInfo("bash", ["-c", command]) { WorkingDirectory = Folder, RedirectStandardOutput = true }
        );
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{command} failed:\n{output}");
    }
}
