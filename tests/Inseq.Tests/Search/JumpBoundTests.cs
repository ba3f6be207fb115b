namespace Inseq.Tests;

internal sealed class JumpBoundTests
{
    [Test]
    public void The_sweep_finishes_exactly_up_to_the_theorems_depth([Range(0, 7)] int k)
    {
        int largest = new[] { 1, 1, 2, 2, 4, 6, 8, 10 }[k];
        Assert.That(JumpBound.LargestDepth(k), Is.EqualTo(largest));
        Assert.That(
            Enumerable.Range(1, largest + 1).Where(n => TestSweep.Reachable(k, n, default).Contains(Crossing.Finished)),
            Is.EqualTo(Enumerable.Range(1, largest))
        );
    }

    [Test]
    public void The_construction_has_the_property_with_the_least_counters([Range(1, 12)] int n)
    {
        var (code, start) = SpineConstruction.Build(n, default);
        Assert.That(AnProperty.Depth(code.At(start), "a"), Is.EqualTo(n));
        Assert.That(code.MaxJump, Is.LessThanOrEqualTo(Math.Max(3, ((n + 1) / 2) + 2)));
    }

    [TestCase(0, 1, 2)]
    [TestCase(2, 2, 7)]
    [TestCase(3, 2, 7)]
    [TestCase(4, 3, 17)]
    [TestCase(40, 2, 7)]
    public void Both_engines_find_the_same_shortest_length(int k, int n, int length)
    {
        Assert.That(
            JumpBound.Decide(new(k, n)) is { Code: var code, LowerBound: var bound } ? (code.Length, bound) : default,
            Is.EqualTo((length, (int?)length))
        );
        foreach (var engine in Enum.GetValues<Engine>())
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
    public void Z3_finds_nothing_where_the_sweep_says_none(int k, int n, int length) =>
        Assert.That(
            Enum.GetValues<Engine>()
                .Select(engine => JumpBound.Decide(new(k, n) { Length = length, Engine = engine }).Exists),
            Is.All.False
        );

    [Test]
    public void The_encoding_agrees_with_enumeration(
        [Range(0, 2)] int k,
        [Range(1, 3)] int length,
        [Values(0, 1, null)] int? others,
        [Range(1, 2)] int n
    )
    {
        bool exists = CodeEnumeration
            .Exactly(Instruction.Alphabet(1 + (others ?? 1), k), length, programsOnly: false)
            .Any(code => AnProperty.Depths(code, "a").Contains(n));
        Assert.That(
            JumpBound
                .Decide(
                    new(k, n)
                    {
                        Length = length,
                        OtherActions = others,
                        Engine = Engine.Z3,
                    }
                )
                .Exists,
            Is.EqualTo(exists)
        );
    }

    /// <summary>Depth 2 takes three tests, and a negative test is a positive one with its subtrees exchanged, so this enumeration misses nothing.</summary>
    [TestCase(0, 7)]
    [TestCase(1, 7)]
    public void With_few_actions_the_encoding_agrees_with_enumeration_at_depth_two(int others, int length)
    {
        Instruction[] rest = [.. Instruction.Alphabet(1 + others, 2).Where(u => u.Action != "a")];
        bool exists = CodeEnumeration
            .Exactly(
                [
                    TreeInstructions.BackwardTest,
                    TreeInstructions.ForwardTest,
                    Instruction.Terminate,
                    Instruction.Jump(2),
                    Instruction.Jump(-2),
                ],
                length,
                false
            )
            .Where(shape => shape.Instructions.Count(u => u.Acts) == 3 && shape.Instructions.Count(u => u.IsJump) == 1)
            .Where(shape =>
                AnProperty
                    .Depths(
                        new Code(
                            shape.Instructions.Select(
                                (u, i) => u == Instruction.Terminate ? TreeInstructions.Leaf(i) : u
                            )
                        ),
                        "a"
                    )
                    .Contains(2)
            )
            .SelectMany(shape =>
                CodeEnumeration
                    .Exactly(rest, 3, false)
                    .Select(leaves => (shape, leaves: new Queue<Instruction>(leaves.Instructions)))
            )
            .Any(filled =>
                AnProperty
                    .Depths(
                        new Code([
                            .. filled.shape.Instructions.Select(u =>
                                u == Instruction.Terminate ? filled.leaves.Dequeue() : u
                            ),
                        ]),
                        "a"
                    )
                    .Contains(2)
            );
        Assert.That(
            JumpBound.Decide(new(2, 2) { Length = length, OtherActions = others }).Exists,
            Is.EqualTo(exists).And.EqualTo(others > 0)
        );
    }

    [Test]
    public void Out_of_time_is_unknown([Values] Engine engine, [Values(4, 5)] int n) =>
        Assert.That(
            JumpBound
                .Decide(
                    new(4, n) { Length = 100, Engine = engine },
                    new Effort { Cancellation = new CancellationToken(canceled: true) }
                )
                .Exists,
            Is.Null
        );

    [Test]
    public void Past_the_sweeps_the_theorem_answers() =>
        Assert.That(
            new[] { 196, 197 }
                .Select(n => JumpBound.Decide(new(100, n)))
                .Select(result => (result.Exists, result.Reason.Contains("theorem", StringComparison.Ordinal))),
            Is.EqualTo(new[] { (true, true), (false, true) })
        );
}
