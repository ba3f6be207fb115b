namespace Inseq.Tests;

/// <summary>What only a process of its own can show: signals, limits, the environment and broken streams.</summary>
[Platform("Linux")]
internal sealed class ProcessTests : Workspace
{
    [TestCase("shortest dense.thread", "lowerBound")]
    [TestCase("shortest dense.thread --engine z3", "lowerBound")]
    [TestCase("shortest dense.thread --registers 2", "lowerBound")]
    [TestCase("psi 2 14 --method search", "upperBound")]
    [TestCase("psi 2 6 --registers --method search", "upperBound")]
    [TestCase("jumps 3 3 --length 300 --engine z3", "exists")]
    [TestCase("count 3 8", "count")]
    [TestCase("check -e 'forall X in codes(3, 9): ltr(X) == rtl(rev(X))'", "claims")]
    public void A_time_out_is_unknown_with_the_bounds_so_far(string command, string field)
    {
        var dense = Unfolding.From(0, s => Move<int>.Act(2 * s % 500, $"a{s}", ((2 * s) + 1) % 500));
        Write("dense.thread", dense.ToString());
        Outcome outcome = Shell($"inseq {command} --timeout 0.01 --json");
        Assert.That(outcome.Error, Is.Empty);
        Assert.That(outcome.Exit, Is.EqualTo(3));
        Assert.That(outcome.Json.AsObject().ContainsKey(field), $"{field} is missing");
    }

    [Test]
    public void An_interrupt_prints_the_best_result_and_a_killed_run_resumes()
    {
        Outcome interrupted = SearchUntilSignalled("INT", parts: 2);
        Assert.That(interrupted.Exit, Is.EqualTo(3));
        Assert.That(interrupted.Out, Does.Contain("≤ ψ(1,10) ≤ 30"));

        Outcome killed = SearchUntilSignalled("KILL", parts: Directory.GetFiles(In("s")).Length + 5);
        Assert.That(killed.Exit, Is.EqualTo(137));
        Assert.That(Succeeds("inseq psi 1 10 --state s"), Does.StartWith("ψ(1,10) = 22, by exhaustive search, with "));
    }

    [Test]
    public void Without_Z3_only_what_needs_it_fails()
    {
        (string, string) noZ3 = ("INSEQ_Z3", In("libz3.so"));
        Succeeds($"inseq shortest '{Arbitrary.Example}'", noZ3);
        Succeeds("inseq psi 2 5", noZ3);
        Succeeds("inseq jumps 4", noZ3);
        Succeeds("inseq check -e 'psi(2, 3) == 7'", noZ3);

        Outcome refused = Shell("inseq shortest ! --engine z3", noZ3);
        Assert.That(refused, Has.Property("Exit").EqualTo(2).And.Property("Error").Contains("libz3-4"));
        Outcome unknown = Shell("inseq check -e 'forall n in integers: n <= n'", noZ3);
        Assert.That(unknown, Has.Property("Exit").EqualTo(3).And.Property("Out").Contains("libz3-4"));
    }

    [Test]
    public void A_closed_pipe_ends_the_output_quietly()
    {
        Outcome outcome = Shell("inseq extract 'P = a^200000 o S' | head -1");
        Assert.That(outcome, Is.EqualTo(new Outcome(0, "P = a o P_2\n", "")));
    }

    [TestCase("extract 'P = a^200000 o S' > /dev/full")]
    [TestCase("extract ! --json > /dev/full")]
    [TestCase("--help > /dev/full")]
    [TestCase("convert ! --to dot --output /dev/full")]
    public void A_full_disk_gives_one_line_and_no_stack_trace(string command)
    {
        Outcome outcome = Shell($"inseq {command}");
        Assert.That(outcome.Error, Does.Match("^error: [^\n]*space[^\n]*\n$"));
        Assert.That(outcome.Exit, Is.EqualTo(2));
    }

    [Test]
    public void A_write_that_fails_leaves_the_old_file()
    {
        static void FailHalfway(TextWriter text)
        {
            text.Write(new string('x', 1 << 20));
            throw new IOException("No space left on device");
        }

        string path = Write("kept.txt", "old");
        Assert.That(() => AtomicFile.Write(path, FailHalfway), Throws.TypeOf<InputException>());
        Assert.That(Directory.GetFiles(Folder).Select(File.ReadAllText), Is.EqualTo(new[] { "old" }));
    }

    [TestCase("extract 'P = a^99999999999 o S'")]
    [TestCase("extract 'P = a^19000000 o a^19000000 o S'")]
    [TestCase("extract 'des (0,0,2000000000)'")]
    [TestCase("check -e 'length(repeat(code { ! }, 999999999)) > 0'")]
    [TestCase("check -e '9 ^ 9 ^ 9 ^ 9 > 0'")]
    public void Past_a_limit_it_refuses_within_a_small_heap(string command) =>
        Assert.That(
            Shell($"inseq {command}", ("DOTNET_GCHeapHardLimit", "0x80000000")),
            Has.Property("Exit").EqualTo(2).And.Property("Error").Match("limit|must be from")
        );

    [Test]
    public void Out_of_memory_is_unknown() =>
        Assert.That(
            Shell("inseq extract 'P = a^15000000 o S'", ("DOTNET_GCHeapHardLimit", "0x8000000")),
            Is.EqualTo(new Outcome(3, "unknown: out of memory\n", ""))
        );

    [Test]
    public void The_locale_makes_no_difference() =>
        Assert.That(
            Succeeds("inseq convert '/İ;!' --to svg --timeout 10.5", ("LC_ALL", "tr_TR.UTF-8")),
            Is.EqualTo(Succeeds("inseq convert '/İ;!' --to svg", ("LC_ALL", "C")))
        );

    /// <summary>Starts a search, and sends it the signal once it has stored that many parts.</summary>
    private Outcome SearchUntilSignalled(string signal, int parts)
    {
        string script = $"""
            set -m
            inseq psi 1 10 --state s &
            until [ $(ls s/*.json 2>/dev/null | wc -l) -ge {parts} ]; do sleep 0.05; done
            kill -{signal} $!
            wait $!
            """;
        return Shell(script);
    }
}
