using System.Numerics;

namespace Inseq.Tests;

internal sealed class PsiTests : Workspace
{
    private static readonly PsiOptions Searched = new() { Search = true };

    /// <summary>The graphs that k actions can label and that need more than the record, each by the least text of its relabellings.</summary>
    private static HashSet<string> Above(int k, int n, int record, Pruning pruning, int parts = 1)
    {
        static string Shape(RegularThread thread) =>
            Enumerable
                .Range(0, 1 << thread.StateCount)
                .Select(flips =>
                    Unfolding
                        .From(0, s =>
                            thread.Acts(s)
                                ? Move<int>.Act(
                                    thread.Next(s, ((flips >> s) & 1) == 0),
                                    "a",
                                    thread.Next(s, ((flips >> s) & 1) == 1)
                                )
                                : Move<int>.S
                        )
                        .ToString()
                )
                .Min(StringComparer.Ordinal);

        var found = new HashSet<string>();
        void Visit(SmallGraph graph)
        {
            if (graph.Labelled(k) is { } thread && HardThread.Exact(thread).Needs > record)
                Assert.That(
                    found.Add(Shape(thread)) || !pruning.HasFlag(Pruning.Orderly),
                    "an orderly search has no duplicates"
                );
        }

        for (int part = 0; part < parts; part++)
            new GraphSearch(k, n, pruning, () => record, Visit, default).Run(part, parts);
        return found;
    }

    [TestCase(1, new long[] { 2, 3, 5, 7, 10, 12, 15, 17 })]
    [TestCase(2, new long[] { 2, 4, 7, 9, 12, 14, 16, 19 })]
    [TestCase(1000, new long[] { 2, 4, 7, 9, 12, 14, 16 })]
    public void The_search_gives_the_table(int k, long[] values)
    {
        foreach (var (i, value) in values.Index())
        {
            var result = Psi.Of(k, i + 1, Searched);
            Assert.That(
                (result.Value, result.Method, WordSearch.Shortest(result.Witness).Length),
                Is.EqualTo((value, "search", value))
            );
            Assert.That(result.Witness.StateCount <= i + 1 && result.Witness.Actions.Count <= k);
        }
    }

    [TestCase(1, 4)]
    [TestCase(2, 3)]
    public void It_agrees_with_going_through_all_threads(int k, int n) =>
        Assert.That(
            Psi.Of(k, n, Searched).Value,
            Is.EqualTo(Arbitrary.AllThreads(k, n).Max(thread => WordSearch.Shortest(thread).Length))
        );

    [TestCase(1, 5, 8)]
    [TestCase(1, 5, 9)]
    [TestCase(2, 5, 10)]
    [TestCase(2, 6, 13)]
    public void No_pruning_rule_loses_a_graph_above_the_record(int k, int n, int record)
    {
        var all = Above(k, n, record, Pruning.None);
        Assert.That(all, Is.Not.Empty);
        foreach (var rules in new[] { Pruning.Orderly, Pruning.Bound, Pruning.Bound | Pruning.Sink, Pruning.All })
            Assert.That(Above(k, n, record, rules).SetEquals(all), rules.ToString());
        Assert.That(Above(k, n, record, Pruning.All, parts: 7).SetEquals(all), "in parts");
    }

    [Test]
    public void The_graphs_are_those_of_all_threads_and_the_cheap_bound_is_sound()
    {
        var lengths = new List<int>();
        new GraphSearch(
            4,
            4,
            Pruning.Orderly,
            () => 0,
            graph =>
            {
                lengths.Add(WordSearch.Shortest(graph.Labelled(4)).Length);
                Assert.That(new CheapBound(graph).Fits(lengths[^1] - 1), Is.False);
            },
            default
        ).Run(0, 1);
        Assert.That(Above(4, 4, 0, Pruning.None), Has.Count.EqualTo(lengths.Count));
    }

    [Test]
    public void The_families_are_minimal_and_need_what_the_theorem_says([Values(1, 2)] int k)
    {
        foreach (int n in Enumerable.Range(HardFamily.FirstSize(k), 60))
        {
            var thread = HardFamily.Of(k, n);
            int needs = n <= 11 ? WordSearch.Shortest(thread).Length : HardThread.Certified(thread, new Effort()).Needs;
            Assert.That(
                (thread.StateCount, thread.Actions.Count, needs),
                Is.EqualTo((n, k, ((7 * n) + (k == 1 ? -4 : 1)) / 3))
            );
        }
    }

    [TestCase(1, 3, 5)]
    [TestCase(1, 4, 7)]
    [TestCase(2, 2, 4)]
    [TestCase(2, 3, 6)]
    [TestCase(9, 3, 6)]
    public void With_registers_small_values_are_exact(int k, int n, long value) =>
        Assert.That(Psi.Of(k, n, new PsiOptions { Registers = true }).Value, Is.EqualTo(value));

    [Test]
    public void The_counting_bound_is_the_least_length_with_enough_programs(
        [Values(1, 3)] int k,
        [Values(10, 100, 1000)] int n
    )
    {
        int l = (int)CountingBound.Of(k, n);
        bool Enough(int length) => BigInteger.Pow(1 + (6 * k) + (10 * length), length) >= BigInteger.Pow(k * n, n - 1);
        Assert.That((Enough(l - 1), Enough(l)), Is.EqualTo((false, true)));
    }

    [Test]
    public void Counts_agree_with_OEIS_A129622() =>
        Assert.That(
            Enumerable.Range(1, 5).Select(n => (long)ThreadCount.Of(2, n, sinks: false)),
            Is.EqualTo(new long[] { 2, 24, 1028, 56014, 3705306 })
        );

    [Test]
    public void Counts_agree_with_enumeration([Range(1, 3)] int k, [Range(1, 3)] int n, [Values] bool sinks) =>
        Assert.That((int)ThreadCount.Of(k, n, sinks), Is.EqualTo(ThreadEnumeration.Exactly(k, n, sinks).Count()));

    [Test]
    public void Shards_merge_whatever_is_missing_repeated_damaged_or_foreign()
    {
        string[] psi = ["psi", "2", "6", "--json", "--state", Folder];
        foreach (string shard in new[] { "0/3", "0/3", "2/3", "1/100", "99/100" })
        {
            var part = Inseq([.. psi, "--shard", shard]);
            Assert.That((part.Exit, part.Json["value"]), Is.EqualTo((0, (System.Text.Json.Nodes.JsonNode)null)));
        }

        Inseq("psi", "2", "7", "--state", Folder);
        string Part(int i) => In($"psi-2-6-part-{i}.json");
        File.WriteAllText(Part(0), File.ReadAllText(Part(0))[..40]);
        File.Copy(Part(2), Part(3), overwrite: true);
        File.Copy(In("psi-2-7-part-5.json"), Part(5), overwrite: true);
        File.WriteAllText(
            Part(6),
            File.ReadAllText(Part(6)).Replace("\"length\":", "\"length\":9", StringComparison.Ordinal)
        );
        File.WriteAllText(
            Part(8),
            File.ReadAllText(Part(8)).Replace("\"format\":1", "\"format\":2", StringComparison.Ordinal)
        );
        File.WriteAllText(Part(9), "[]");

        var merged = Inseq(psi);
        Assert.That(
            (merged.Exit, (int)merged.Json["value"], (string)merged.Json["method"]),
            Is.EqualTo((0, 14, "search"))
        );
        Assert.That(
            merged.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Has.Length.EqualTo(6).And.All.Contain("is not used")
        );
        Assert.That(File.ReadAllText(Part(8) + ".rejected"), Does.Contain("\"format\":2"));
        Assert.That(
            Inseq(psi) is { Error: "" } again
                && (string)again.Json["method"] == "stored"
                && (int)again.Json["value"] == 14
        );
    }

    [Test]
    public void An_interrupted_search_gives_bounds_and_resumes()
    {
        using var stop = new CancellationTokenSource();
        var options = new PsiOptions { StateFolder = Folder };
        var first = Psi.Of(
            2,
            7,
            options,
            new Effort
            {
                Jobs = 1,
                Cancellation = stop.Token,
                Progress = _ => stop.Cancel(),
            }
        );
        var second = Psi.Of(2, 7, options);
        Assert.That(
            (first.Value, first.UpperBound, second.Value, second.Parts),
            Is.EqualTo(((long?)null, 21, 16, new PsiParts(1, 15, 16)))
        );
    }

    /// <summary>Stored state must open in every later version, so the dealing of graphs to parts is pinned with the format.</summary>
    [Test]
    public void Format_1_deals_graphs_to_the_same_parts()
    {
        int[] sizes = new int[4];
        for (int part = 0; part < 4; part++)
            new GraphSearch(2, 5, Pruning.Orderly, () => 0, _ => sizes[part]++, default).Run(part, 16);
        Assert.That(string.Join(' ', sizes), Is.EqualTo("638 685 788 930"));
    }
}
