using System.Globalization;
using System.Text.RegularExpressions;

namespace Inseq.Benchmarks;

/// <summary>Spin's verifier for an exported model, made and run by the commands at the head of that model.</summary>
internal sealed class SpinVerifier
{
    private readonly ScratchFolder scratch;
    private readonly string compile;
    private readonly string[] search;

    /// <summary>The hash table gets four to eight slots for each state, which is -w26 for 13 million.</summary>
    public SpinVerifier(ScratchFolder scratch, string model, long states, int depth)
    {
        this.scratch = scratch;
        File.WriteAllText(scratch.PathOf("model.pml"), model);
        string[] commands = [.. model.Split('\n')[2..5].Select(line => line.Trim())];
        scratch.Run(ScratchFolder.Shell(commands[0]));
        compile = commands[1];
        search = [.. commands[2].Split(' '), $"-w{Math.Ceiling(Math.Log2(states)) + 2}", $"-m{depth}"];
    }

    /// <summary>The number of states in the last search.</summary>
    public long StoredStates { get; private set; }

    public void Compile() => scratch.Run(ScratchFolder.Shell(compile));

    public void CompileWithReduction() =>
        scratch.Run(ScratchFolder.Shell(compile.Replace(" -DNOREDUCE", "", StringComparison.Ordinal)));

    /// <summary>Runs a search, which must be complete and find no error.</summary>
    public Usage Measure()
    {
        Usage usage = scratch.Measure(search);
        string output = scratch.LastOutput;
        Match stored = Regex.Match(output, @"errors: 0\s+(\S+) states, stored");
        if (!stored.Success || Regex.IsMatch(output, "too small|Search not completed"))
            throw new BenchmarkException($"Spin's search is incomplete, or has found an error:\n{output}");
        StoredStates = (long)double.Parse(stored.Groups[1].Value, CultureInfo.InvariantCulture);
        return usage;
    }
}
