namespace Inseq.Tests;

internal sealed class JumpBoundTests
{
    [TestCase(0, 1)]
    [TestCase(1, 1)]
    [TestCase(2, 2)]
    [TestCase(3, 2)]
    [TestCase(4, 4)]
    [TestCase(5, 6)]
    [TestCase(6, 8)]
    [TestCase(7, 10)]
    public void The_sweep_finishes_exactly_up_to_the_theorems_depth(int k, int largest)
    {
        Assert.That(JumpBound.LargestDepth(k), Is.EqualTo(largest));
        for (int n = 1; n <= largest + 1; n++)
        {
            bool finishes = TestSweep.Reachable(k, n, default).Contains(Crossing.Finished);
            Assert.That(finishes, Is.EqualTo(n <= largest), $"n = {n}");
        }
    }

    [Test]
    public void The_construction_has_the_property_with_the_least_counters([Range(1, 12)] int n)
    {
        JumpWitness witness = SpineConstruction.Build(n, default);
        Assert.That(AnProperty.Depth(witness.Code.At(witness.Start), "a"), Is.EqualTo(n));
        Assert.That(witness.Code.MaxJump, Is.LessThanOrEqualTo(Math.Max(3, ((n + 1) / 2) + 2)));
    }

    [Test]
    public void Each_test_of_the_spine_follows_the_root_of_its_subtree() =>
        Assert.That(new SpineOrder(testCount: 7).Of(root: 1), Is.EqualTo(new[] { 4, 5, 2, 1, 6, 3, 7 }));

    [TestCase(0, 1, 2)]
    [TestCase(2, 2, 7)]
    [TestCase(3, 2, 7)]
    [TestCase(4, 3, 17)]
    [TestCase(40, 2, 7)]
    public void Both_engines_find_the_same_shortest_length(int k, int n, int length)
    {
        JumpResult shortest = JumpBound.Decide(new(k, n));
        Assert.That(shortest.Code.Length, Is.EqualTo(length));
        Assert.That(shortest.LowerBound, Is.EqualTo(length));
        foreach (Engine engine in Enum.GetValues<Engine>())
        {
            Assert.That(JumpBound.Decide(new(k, n) { Length = length, Engine = engine }).Exists, Is.True);
            Assert.That(JumpBound.Decide(new(k, n) { Length = length - 1, Engine = engine }).Exists, Is.False);
        }
    }

    [TestCase(4, 4, 43)]
    [TestCase(5, 4, 42)]
    [TestCase(5, 6, 246)]
    public void The_shortest_lengths_are_pinned(int k, int n, int length)
    {
        Assert.That(JumpBound.Decide(new(k, n)).Code.Length, Is.EqualTo(length));
        Assert.That(JumpBound.Decide(new(k, n) { Length = length - 1 }).Exists, Is.False);
    }

    [TestCase(1, 2, 30)]
    [TestCase(2, 3, 30)]
    [TestCase(3, 3, 24)]
    public void Z3_finds_nothing_where_the_sweep_says_none(int k, int n, int length)
    {
        foreach (Engine engine in Enum.GetValues<Engine>())
            Assert.That(JumpBound.Decide(new(k, n) { Length = length, Engine = engine }).Exists, Is.False);
    }

    [Test]
    public void Out_of_time_is_unknown([Values] Engine engine, [Values(4, 5)] int n)
    {
        var outOfTime = new Effort { Cancellation = new CancellationToken(canceled: true) };
        Assert.That(JumpBound.Decide(new(4, n) { Length = 100, Engine = engine }, outOfTime).Exists, Is.Null);
    }

    [Test]
    public void The_lower_bound_does_not_overflow_at_the_greatest_length([Values] Engine engine)
    {
        JumpResult result = JumpBound.Decide(new(100, 31) { Length = int.MaxValue, Engine = engine });
        Assert.That(result.LowerBound, Is.EqualTo(int.MaxValue));
    }

    [TestCase(196, true)]
    [TestCase(197, false)]
    public void Past_the_sweeps_the_theorem_answers(int n, bool exists)
    {
        JumpResult result = JumpBound.Decide(new(100, n));
        Assert.That(result.Exists, Is.EqualTo(exists));
        Assert.That(result.Reason, Does.Contain("theorem"));
    }
}
