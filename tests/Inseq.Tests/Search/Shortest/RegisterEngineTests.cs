namespace Inseq.Tests;

/// <summary>The backtracking and Z3 are held against <see cref="AllPrograms"/>, and against each other.</summary>
internal sealed class RegisterEngineTests
{
    private static bool HasProgram(LengthByLength engine, RegularThread thread, int registers, int length)
    {
        var question = new LengthQuestion(thread, new InstructionSet { Registers = registers }, length);
        return engine.Solve(question, default) is not null;
    }

    /// <summary>The threads that have a program of up to four instructions with one register.</summary>
    private static Dictionary<RegularThread, int> Enumerated()
    {
        var requests =
            from method in new[] { "get", "set:T", "set:F" }
            from kind in InstructionKinds.Acting
            select Instruction.Acting(kind, $"b1.{method}");
        return AllPrograms.ShortestLengths(Instruction.Alphabet(1, 3).Concat(requests), 4, "b1");
    }

    private static void AssertAgreesWithEnumeration(LengthByLength engine)
    {
        var expected = Enumerated();
        foreach (var thread in Arbitrary.AllThreads(1, 3).Union(expected.Keys))
        {
            int found = Enumerable.Range(1, 4).FirstOrDefault(length => HasProgram(engine, thread, 1, length));
            Assert.That(found, Is.EqualTo(expected.GetValueOrDefault(thread)), thread.ToString());
        }
    }

    [Test]
    public void The_backtracking_agrees_with_enumeration() => AssertAgreesWithEnumeration(new RegisterEngine());

    [Test]
    public void Z3_agrees_with_enumeration() => AssertAgreesWithEnumeration(new Z3Engine());

    [Test]
    public void Whichever_engines_are_chosen_agree_with_enumeration()
    {
        var options = new ShortestOptions { Instructions = new InstructionSet { Registers = 1 } };
        foreach ((RegularThread thread, int length) in Enumerated())
            Assert.That(ShortestProgram.Find(thread, options).LowerBound, Is.EqualTo(length), thread.ToString());
    }

    /// <summary>
    /// A bound that is sound for C alone, such as one instruction for each state, fails only on long threads.
    /// </summary>
    [Test]
    public void No_chosen_engine_overlooks_that_a_register_can_repeat_code()
    {
        var twice = Code.Parse(@"/a;/a;/a;/a;/a;+/b1.get;!;/b1.set:T;\#8");
        RegularThread thread = twice.LeftToRight().UseRegisters(["b1"]).Minimal();
        var options = new ShortestOptions
        {
            Instructions = new InstructionSet { Registers = 1 },
            MaxLength = 4,
        };

        Assert.That(thread.StateCount, Is.GreaterThan(twice.Length));
        Assert.That(ShortestProgram.Find(thread, options).LowerBound, Is.AtMost(twice.Length));
    }

    [Test]
    public void Both_engines_agree_on_five_instructions()
    {
        var random = new Random(6);
        var samples = Enumerable.Range(0, 400).Select(_ => Samples.Tangled(random, 3));
        var hard = samples.Where(thread => thread.Actions.Count > 1 && HardThread.Exact(thread).Needs > 5);
        RegularThread[] threads = [.. hard.Take(12)];

        bool[] Answers(LengthByLength engine) => [.. threads.Select(thread => HasProgram(engine, thread, 2, 5))];
        Assert.That(Answers(new RegisterEngine()), Is.EqualTo(Answers(new Z3Engine())).And.Some.True.And.Some.False);
    }

    [Test]
    public void Registers_keep_clear_of_the_threads_own_actions()
    {
        var thread = RegularThread.Parse("P = P <| b1.get |> Q; Q = Q <| b |> R; R = P <| b1.get |> R");
        var options = new ShortestOptions { Instructions = new InstructionSet { Registers = 1 } };
        var result = ShortestProgram.Find(thread, options);
        Assert.That((result.Program.Length, result.Registers.Single()), Is.EqualTo((5, "b2")));
    }
}
