using System.Text.Json.Nodes;
using Inseq.Cli;
using Inseq.Kernel;

namespace Inseq.Tests;

/// <summary>The kernel and the engine share no code, and must agree on any evidence: not only on what a search would choose.</summary>
internal sealed class EvidenceTests : Workspace
{
    /// <summary>Rings of dense tests have tours without a letter, and funnels have a pair on either side of being wide.</summary>
    private static IEnumerable<RegularThread> Threads(Random random) =>
        Enumerable
            .Range(0, 60)
            .Select(_ => Samples.Tangled(random, 7))
            .Concat(Enumerable.Range(0, 30).Select(i => Ring(3 + (i % 3))))
            .Concat(from users in Enumerable.Range(9, 5) select Funnel(users));

    private static RegularThread Ring(int n) =>
        Unfolding.From(0, s => Move<int>.Act((s + 1) % n, s == 0 ? "b" : "a", (s + 2) % n));

    /// <summary>That many tests have the same two successors, which also lead to each other.</summary>
    private static RegularThread Funnel(int tests) =>
        Unfolding
            .From(0, s => s < tests ? Move<int>.Act((s + 1) % tests, $"a{s}", s + tests)
                : s < 2 * tests ? Move<int>.Act(2 * tests, $"b{s}", (2 * tests) + 1)
                : Move<int>.Act(s ^ 1, $"c{s}", s ^ 1))
            .Minimal();

    private static bool[] AnyValues(Windows windows, Random random)
    {
        var values = new bool[windows.VariableCount];
        foreach (int variable in Enumerable.Range(0, windows.Pairs.Length).SelectMany(windows.Variables))
            values[variable] = random.Next(variable < windows.StateCount ? 2 : 8) == 0;
        return values;
    }

    /// <summary>It claims too much, so that the rejection says what the evidence does give.</summary>
    private JsonNode Certificate(RegularThread thread, LowerBoundProof proof)
    {
        var program = Compiler.Compile(thread);
        Certificates.Shortest(
            In("c.json"),
            json =>
            {
                json.WriteString("program", program.ToString());
                json.WriteNumber("length", program.Length);
                json.WriteNumber("lowerBound", 999);
            },
            Model.Of(thread),
            new ShortestResult(thread, program, 0) { Proof = proof }
        );
        return JsonNode.Parse(File.ReadAllText(In("c.json")));
    }

    [Test]
    public void They_compute_the_same_bound_from_any_tours_and_any_dropped_slots()
    {
        var (random, costs, drops) = (new Random(1), new HashSet<int>(), 0);
        foreach (var thread in Threads(random))
        {
            var (windows, tours) = (new Windows(thread), new List<Tour>());
            for (int draw = 0; draw < 60; draw++)
                windows.ToWord(AnyValues(windows, random), tours, 20);
            foreach (int rowLimit in new[] { 4, 32, 1 << 14 })
            {
                var proof = new Elimination(new Relaxation(windows, [.. tours.Distinct()]), rowLimit, default).Proof;
                Assert.That(
                    Verifier.Verify(Certificate(thread, proof).ToJsonString()).Reason,
                    Is.EqualTo($"the evidence gives a lower bound of {proof.Bound}, not 999"),
                    thread.ToString()
                );
                drops += proof.Order.Count(step => step.Dropped);
            }

            costs.UnionWith(tours.Select(tour => tour.Cost));
        }

        Assert.That((costs.Count, drops > 100), Is.EqualTo((2, true)));
    }

    [Test]
    public void The_kernel_takes_a_node_as_an_anchor_exactly_if_a_closed_tour_starts_there()
    {
        var (random, rejections) = (new Random(2), new HashSet<string>());
        string[] faults =
        [
            "meets the root",
            "not anchored",
            "odd letter",
            "has no gap",
            "anchor is not a whole number",
        ];
        foreach (var thread in Threads(random))
        {
            var (windows, tours) = (new Windows(thread), new List<Tour>());
            bool[] values = AnyValues(windows, random);
            windows.ToWord(values, tours, 1000);
            var certificate = Certificate(thread, new LowerBoundProof(0, [new Tour(0, 1, [.. values.Index()])], []));
            for (int anchor = 0; anchor <= windows.VariableCount; anchor++)
            {
                certificate["evidence"]["tours"][0]["anchor"] = anchor;
                string fault = Array.Find(faults, Verifier.Verify(certificate.ToJsonString()).Reason.Contains);
                Assert.That(
                    fault is null,
                    Is.EqualTo(tours.Exists(tour => tour.Anchor == anchor)),
                    $"{anchor} in {thread}"
                );
                rejections.Add(fault);
            }
        }

        Assert.That(rejections, Is.SupersetOf(faults));
    }

    [Test]
    public void A_table_whose_keys_would_overflow_is_refused()
    {
        static CostTable Over(int first, int count) =>
            new([.. Enumerable.Range(first, count).Select(i => $"x{i}")], [(0, 0)]);

        Assert.That(Over(0, 32).Plus(Over(32, 32)).Size, Is.EqualTo(1));
        Assert.That(() => Over(0, 32).Plus(Over(32, 33)), Throws.TypeOf<Rejection>());

        static Table Of(int first, int count) =>
            new([.. Enumerable.Range(first, count).Select(i => new Slot(default, i))], [default]);
        Assert.That(
            (Of(0, 32).Join(Of(32, 32), 1) is null, Of(0, 32).Join(Of(32, 33), 1) is null),
            Is.EqualTo((false, true))
        );
    }

    [Test]
    public void The_kernel_finds_every_minimal_thread_minimal() =>
        Arbitrary
            .Thread(60, "a")
            .Check(thread =>
                Assert.That(
                    Verifier.Verify(Certificate(thread.Minimal(), null).ToJsonString()).Reason,
                    Does.StartWith("the evidence gives")
                )
            );
}
