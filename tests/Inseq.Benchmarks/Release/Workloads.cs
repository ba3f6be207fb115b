using Inseq.Core;
using static Inseq.Benchmarks.LargeThreads;

namespace Inseq.Benchmarks;

/// <summary>
/// The rows of <see cref="ReleaseBenchmark"/>. Certificates and converted files are written by the other build, since a
/// later version must read what an earlier one wrote.
/// </summary>
internal sealed class Workloads(ScratchFolder scratch, ReleaseOptions options)
{
    private const int UsualRuns = 3;
    private const int EvaluatorRuns = 5;
    private const int StartUpRuns = 11;

    private const string Input = "input.thread";
    private const string MinimalInput = "minimal.thread";
    private const string Certificate = "certificate.json";

    public List<Workload> All() =>
        [.. StartUp(), .. Claims(), .. Enumerations(), .. Threads(), .. Readers(), .. Searches(), .. Certificates()];

    private static List<Workload> StartUp() =>
        [
            new("start-up: check -e, arithmetic", StartUpRuns, ["check", "-e", "1 + 1 == 2"]),
            new("start-up: check -e, a search", StartUpRuns, ["check", "-e", "psi(2, 3) == 7"]),
            new("start-up: extract", StartUpRuns, ["extract", "/a;!"]),
            new("start-up: equal", StartUpRuns, ["equal", "/a;!", "/#1;/a;!"]),
            new("start-up: shortest", StartUpRuns, ["shortest", "/a;!"]),
            new("start-up: psi", StartUpRuns, ["psi", "2", "5"]),
        ];

    /// <summary>Each file in the folder Claims stresses one part of the evaluator, and is a row.</summary>
    private List<Workload> Claims()
    {
        List<Workload> rows = [new("check: proofs", UsualRuns, ["check", Repository.PathOf(options.Proofs)])];
        string folder = Repository.PathOf("tests/Inseq.Benchmarks/Release/Claims");
        foreach (string file in Directory.GetFiles(folder, "*.inseq").Order(StringComparer.Ordinal))
            rows.Add(new Workload($"check: {Path.GetFileNameWithoutExtension(file)}", EvaluatorRuns, ["check", file]));
        return rows;
    }

    /// <summary>The first two have a target. The others are of their kind, and nothing was tuned on them.</summary>
    private static List<Workload> Enumerations() =>
        [
            Enumeration("h", "forall X in codes(actions = 2, length = 5, max_jump = 3): ltr(X) == ltr(h(X))"),
            Enumeration("shortest", "forall P in threads(actions = 2, states = 4): shortest(P) <= 9"),
            Enumeration("p2pga", "forall X in programs(actions = 2, length = 5): ltr(p2pga(X)) == ltr(X)"),
            Enumeration("shortest, one action", "forall P in threads(actions = 1, states = 5): shortest(P) <= 10"),
            Enumeration("compile", "forall P in threads(actions = 3, states = 4): ltr(compile(P)) == P"),
        ];

    private static Workload Enumeration(string subject, string claim) =>
        new($"enumeration: {subject}", UsualRuns, ["check", "-e", claim]);

    private List<Workload> Threads() =>
        [
            OnThread("extract", "a million states, random", () => LargeThreads.Random(Million)),
            OnThread("extract", "a million states, Fibonacci cycle", () => FibonacciCycle(Million)),
            new("equal: a million states, random", UsualRuns, ["equal", Input, MinimalInput])
            {
                Prepare = () => SaveWithMinimal(LargeThreads.Random(Million)),
            },
        ];

    private List<Workload> Readers() => [Read("code"), Read("pga"), Read("pglb"), Read("aut"), Read("dot")];

    private List<Workload> Searches() =>
        [
            OnThread("shortest", "100,000 states, random", () => RandomMinimal(100_000)),
            new("psi: search, n = 9", UsualRuns, ["psi", "2", "9", "--method", "search"]),
            new("psi: theorem, with a witness of 20,000 states", UsualRuns, ["psi", "2", "20000"]),
            new("psi: with registers, k = 1, n = 4", UsualRuns, ["psi", "1", "4", "--registers"]),
            new("jumps: a shortest witness, k = 6", UsualRuns, ["jumps", "6", "8"]),
        ];

    private List<Workload> Certificates() =>
        [
            Verify("equal, 100,000 states", CertifyEqual),
            Verify("shortest, 20,000 states", CertifyShortest),
            Verify("jumps, k = 7", () => Certify("jumps", "7")),
        ];

    private static Workload Verify(string subject, Action certify) =>
        new($"verify: {subject}", UsualRuns, ["verify", Certificate]) { Prepare = certify };

    private static RegularThread RandomMinimal(int n) => Samples.RandomMinimal(new Random(1), n);

    private Workload OnThread(string command, string subject, Func<RegularThread> thread) =>
        new($"{command}: {subject}", UsualRuns, [command, Input]) { Prepare = () => scratch.Save(Input, thread()) };

    private Workload Read(string notation)
    {
        string file = $"input.{notation}";
        void Convert()
        {
            scratch.Save(Input, LargeThreads.Random(Million));
            scratch.Run(options.Against, "convert", Input, "--to", notation, "--output", file);
        }

        return new Workload($"read: a million states as {notation}", UsualRuns, ["extract", file])
        {
            Prepare = Convert,
        };
    }

    private void SaveWithMinimal(RegularThread thread)
    {
        scratch.Save(Input, thread);
        scratch.Save(MinimalInput, thread.Minimal());
    }

    private void CertifyEqual()
    {
        SaveWithMinimal(LargeThreads.Random(100_000));
        Certify("equal", Input, MinimalInput);
    }

    private void CertifyShortest()
    {
        scratch.Save(Input, RandomMinimal(20_000));
        Certify("shortest", Input);
    }

    private void Certify(params string[] arguments) =>
        scratch.Run([options.Against, .. arguments, "--certificate", Certificate]);
}
