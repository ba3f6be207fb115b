using static Inseq.Benchmarks.Markdown;

namespace Inseq.Benchmarks;

/// <summary>
/// Whole processes of the published tool beside Spin's verifier, whose compilation is not timed. It needs spin and gcc.
/// </summary>
internal sealed class SystemsBenchmark(ScratchFolder scratch, PublishedChecker inseq)
{
    private const int Runs = 3;
    private const int Million = LargeThreads.Million;

    private const string Exclusion = "AG doing(crit) <= 1";
    private const string OneSender = "AG doing(send) <= 1";
    private const string Progress = "ltl(G F does(crit))";

    private static readonly string[] Figures =
    [
        "States",
        "inseq",
        "Spin",
        "Speed ratio",
        "inseq memory",
        "Spin memory",
        "Memory ratio",
    ];

    public static void Run()
    {
        using var scratch = new ScratchFolder();
        var benchmark = new SystemsBenchmark(scratch, new PublishedChecker(scratch));

        Heading(["Safety", .. Figures, "Spin with reduction"]);
        benchmark.Safety("burns_lamport(5)", Exclusion, depth: Million / 100);
        benchmark.Safety("burns_lamport(6)", Exclusion, depth: Million / 10);
        benchmark.Safety("burns_lamport(7)", Exclusion, depth: Million);
        benchmark.Safety("token_ring(4, 7)", OneSender, depth: Million);
        benchmark.Safety("token_ring(4, 13)", OneSender, depth: 10 * Million);

        Heading(["Liveness under fairness", .. Figures]);
        benchmark.Liveness("fair(burns_lamport(5))", Progress, depth: Million / 10);
        benchmark.Liveness("fair(burns_lamport(6))", Progress, depth: Million / 5);
    }

    private static Usage Median(Func<Usage> measure) =>
        Usage.Median([.. Enumerable.Range(0, Runs).Select(_ => measure())]);

    /// <param name="system">The system, as an expression.</param>
    /// <param name="formula">It must hold.</param>
    /// <param name="depth">Just enough for Spin's search, which takes memory for all of it.</param>
    private void Safety(string system, string formula, int depth)
    {
        string question = $"{system} |= {formula}";
        long states = inseq.States(system);
        var spin = new SpinVerifier(scratch, inseq.Export(question), states, depth);
        string[] cells = Compare(question, states, spin);
        if (spin.StoredStates != states)
            throw new BenchmarkException($"{system} has {states} states, but Spin has {spin.StoredStates}");

        spin.CompileWithReduction();
        Usage reduced = spin.Measure();
        Row([$"`{system}`", .. cells, $"{Time(reduced.Seconds)}, {spin.StoredStates:N0} states"]);
    }

    /// <summary>Spin stores the states of a product with its claim, so the numbers cannot be compared.</summary>
    private void Liveness(string system, string formula, int depth)
    {
        string question = $"{system} |= {formula}";
        long states = inseq.States(system);
        var spin = new SpinVerifier(scratch, inseq.Export(question), states, depth);
        Row([$"`{system}`", .. Compare(question, states, spin)]);
    }

    private string[] Compare(string question, long states, SpinVerifier spin)
    {
        spin.Compile();
        Usage ours = Median(() => inseq.Prove(question));
        Usage theirs = Median(spin.Measure);
        return
        [
            $"{states:N0}",
            Time(ours.Seconds),
            Time(theirs.Seconds),
            $"{theirs.Seconds / ours.Seconds:F1}",
            Memory(ours.Megabytes),
            Memory(theirs.Megabytes),
            $"{theirs.Megabytes / ours.Megabytes:F1}",
        ];
    }
}
