namespace Inseq.Tests;

internal sealed class ShortestTests
{
    private static readonly Effort OneCore = new() { Jobs = 1 };

    /// <summary>The length of each thread's first program, among all programs in order of length.</summary>
    private static Dictionary<RegularThread, int> ByEnumeration(
        IEnumerable<Instruction> alphabet,
        int length,
        params string[] registers
    )
    {
        var shortest = new Dictionary<RegularThread, int>();
        foreach (
            var program in Enumerable
                .Range(1, length)
                .SelectMany(size => CodeEnumeration.Exactly([.. alphabet], size, programsOnly: true))
        )
            shortest.TryAdd(program.LeftToRight().UseRegisters(registers).Minimal(), program.Length);
        return shortest;
    }

    private static void AssertExact(RegularThread thread)
    {
        var result = ShortestProgram.Find(thread, effort: OneCore);
        int length = WordSearch.Shortest(thread).Length;
        Assert.That((result.LowerBound, result.Program.Length), Is.EqualTo((length, length)), thread.ToString());
    }

    [TestCase(1, 6)]
    [TestCase(2, 4)]
    public void The_shortest_word_is_as_long_as_the_shortest_of_all_programs(int actions, int length)
    {
        foreach (var (thread, shortest) in ByEnumeration(Instruction.Alphabet(actions, length - 1), length))
            Assert.That(
                PlainSemantics.Replayed(WordSearch.Shortest(thread), thread).Length,
                Is.EqualTo(shortest),
                thread.ToString()
            );
    }

    [Test]
    public void The_engine_is_exact_on_every_graph_of_up_to_five_states()
    {
        int graphs = 0;
        new GraphSearch(
            5,
            5,
            Pruning.Orderly,
            () => 0,
            graph =>
            {
                AssertExact(graph.Labelled(5));
                graphs++;
            },
            default
        ).Run(0, 1);
        Assert.That(graphs, Is.GreaterThan(10_000));
    }

    [Test]
    public void The_engine_is_exact_on_every_thread_of_up_to_four_states()
    {
        foreach (var thread in Arbitrary.AllThreads(2, 4))
            AssertExact(thread);
    }

    [Test]
    public void The_engine_is_exact_on_tangled_threads()
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
            AssertExact(Samples.Tangled(random, random.Next(5, 11)));
    }

    [Test]
    public void The_bound_stays_sound_when_slots_are_dropped()
    {
        var (random, weaker) = (new Random(2), 0);
        for (int i = 0; i < 600; i++)
        {
            var thread = Samples.Tangled(random, 9);
            var engine = TrailEngine.Run(thread, Compiler.Compile(thread), OneCore);
            var cramped = new Elimination(
                new Relaxation(new Windows(thread), engine.Proof?.Tours ?? []),
                rowLimit: 1 << random.Next(6),
                default
            );
            Assert.That(cramped.Proof.Bound, Is.LessThanOrEqualTo(engine.Program.Length), thread.ToString());
            weaker += cramped.Proof.Bound < engine.Program.Length ? 1 : 0;
        }

        Assert.That(weaker, Is.GreaterThan(50));
    }

    [Test]
    public void A_pair_that_many_tests_share_is_bounded_soundly([Range(3, 5)] int depth, [Values] bool loops)
    {
        // A tree whose lowest tests all have the same two successors.
        int first = 1 << depth,
            sink = 2 * first;
        var thread = Unfolding.From(1, s => s < first ? Move<int>.Act(2 * s, "a", (2 * s) + 1)
            : s < sink ? Move<int>.Act(sink, $"b{s}", sink + 1)
            : s == sink ? Move<int>.S
            : loops ? Move<int>.Act(s, "c", sink)
            : Move<int>.D);
        var result = ShortestProgram.Find(thread, effort: OneCore);
        Assert.That(result.Program.Length - result.LowerBound, Is.InRange(0, 1));
    }

    [Test]
    public void Annealing_reaches_the_optimum_of_a_dense_thread()
    {
        var thread = Samples.DenseTests(new Random(3), 60);
        var (windows, shortest) = (new Windows(thread), ShortestProgram.Find(thread));
        var values = new bool[windows.VariableCount];
        Assert.That(windows.ToWord(values, [], 0), Has.Count.GreaterThan(shortest.LowerBound + 10));
        new Annealer(windows, shortest.Proof.Tours, values).Cool(3000, new Random(1), default);
        Assert.That(windows.ToWord(values, [], 0), Has.Count.InRange(shortest.LowerBound, shortest.LowerBound + 1));
    }

    [Test]
    public void Z3_agrees_with_the_engine()
    {
        var random = new Random(4);
        foreach (var thread in Enumerable.Range(0, 60).Select(_ => Samples.Tangled(random, 6)))
        {
            var result = ShortestProgram.Find(thread, new ShortestOptions { Engine = Engine.Z3 });
            Assert.That(
                (result.IsOptimal, result.LowerBound),
                Is.EqualTo((true, WordSearch.Shortest(thread).Length)),
                thread.ToString()
            );
        }
    }

    [TestCase(InstructionKindSet.All, 0)]
    [TestCase(InstructionKindSet.All, 1)]
    [TestCase(InstructionKindSet.All, 2)]
    [TestCase(InstructionKindSet.Forward, 2)]
    [TestCase(InstructionKindSet.Forward, null)]
    [TestCase(InstructionKindSet.Minus, 1)]
    [TestCase(InstructionKindSet.Minus, 3)]
    [TestCase(InstructionKindSet.Minus, null)]
    public void Restricted_sets_agree_with_enumeration(InstructionKindSet kinds, int? maxJump)
    {
        var set = new InstructionSet { Kinds = kinds, MaxJump = maxJump };
        int length = kinds == InstructionKindSet.Minus ? 6 : 5;
        var expected = ByEnumeration(Instruction.Alphabet(1, length - 1).Where(set.Allows), length);
        foreach (var thread in Arbitrary.AllThreads(1, 3).Concat(expected.Keys.TakeLast(20)))
        {
            var result = ShortestProgram.Find(thread, new ShortestOptions { Instructions = set, MaxLength = length });
            Assert.That(
                Math.Min(result.LowerBound, length + 1),
                Is.EqualTo(expected.GetValueOrDefault(thread, length + 1)),
                thread.ToString()
            );
            Assert.That(result.IsOptimal || !expected.ContainsKey(thread));
        }
    }

    [Test]
    public void Both_engines_for_registers_agree_with_enumeration([Values] Engine engine)
    {
        var requests =
            from method in new[] { "get", "set:T", "set:F" }
            from kind in InstructionKinds.Acting
            select Instruction.Acting(kind, $"b1.{method}");
        var expected = ByEnumeration(Instruction.Alphabet(1, 3).Concat(requests), 4, "b1");
        var options = new ShortestOptions
        {
            Instructions = new InstructionSet { Registers = 1 },
            Engine = engine,
        };
        foreach (var thread in Arbitrary.AllThreads(1, 3).Union(expected.Keys))
        {
            var found = Enumerable
                .Range(1, 4)
                .FirstOrDefault(length =>
                    LengthByLength.Solve(thread, options, length, noneShorter: false, default) is not null
                );
            Assert.That(found, Is.EqualTo(expected.GetValueOrDefault(thread)), thread.ToString());
        }
    }

    [Test]
    public void Both_engines_for_registers_agree_on_five_instructions()
    {
        var random = new Random(6);
        var answers = Enumerable
            .Range(0, 400)
            .Select(_ => Samples.Tangled(random, 3))
            .Where(thread => thread.Actions.Count > 1 && HardThread.Exact(thread).Needs > 5)
            .Take(12)
            .Select(thread =>
                Enum.GetValues<Engine>()
                    .Select(engine =>
                        LengthByLength.Solve(
                            thread,
                            new ShortestOptions
                            {
                                Instructions = new InstructionSet { Registers = 2 },
                                Engine = engine,
                            },
                            5,
                            false,
                            default
                        )
                            is null
                    )
                    .ToArray()
            )
            .ToArray();
        Assert.That(
            answers.Select(both => both[0]),
            Is.EqualTo(answers.Select(both => both[1])).And.Some.True.And.Some.False
        );
    }

    [Test]
    public void Registers_keep_clear_of_the_threads_own_actions()
    {
        var thread = RegularThread.Parse("P = P <| b1.get |> Q; Q = Q <| b |> R; R = P <| b1.get |> R");
        var result = ShortestProgram.Find(
            thread,
            new ShortestOptions { Instructions = new InstructionSet { Registers = 1 } }
        );
        Assert.That((result.Program.Length, result.Registers.Single()), Is.EqualTo((5, "b2")));
    }

    [Test]
    public void None_exists_only_with_a_proof()
    {
        var options = new ShortestOptions
        {
            Instructions = new InstructionSet { MaxJump = 2 },
            MaxLength = 12,
        };
        var (deep, open) = (
            ShortestProgram.Find(ThreadAlgebra.Postconditional(Samples.Z(3), "b", RegularThread.S), options),
            ShortestProgram.Find(Arbitrary.Read(Arbitrary.Example), options)
        );
        Assert.That(
            (deep.IsImpossible, open.IsImpossible, open.Program, open.LowerBound),
            Is.EqualTo((true, false, (Code)null, 13))
        );
    }

    [Test]
    public void Out_of_time_it_holds_a_program_no_longer_than_the_input()
    {
        var program = Code.Parse(string.Concat(Enumerable.Range(0, 50).Select(i => $"+/a{i};")) + "!;#");
        var result = ShortestProgram.Find(
            program.LeftToRight(),
            new ShortestOptions { Known = program },
            new Effort { Cancellation = new CancellationToken(canceled: true) }
        );
        Assert.That((result.Program, result.LowerBound), Is.EqualTo((program, 52)));
    }

    [Test]
    public void The_compiler_meets_its_bound_on_large_threads()
    {
        var random = new Random(5);
        foreach (
            var thread in Enumerable
                .Range(0, 3000)
                .Select(_ => Samples.Tangled(random, random.Next(8, 40)))
                .Append(HardFamily.Of(2, 30_002))
        )
            Assert.That(Compiler.Compile(thread).Length, Is.LessThanOrEqualTo(((7 * thread.StateCount) + 1) / 3));
    }
}
