using System.Globalization;

namespace Inseq.Benchmarks;

/// <summary>A published inseq that knows the families of systems.</summary>
internal sealed class PublishedChecker
{
    private readonly ScratchFolder scratch;
    private readonly string[] options;

    public PublishedChecker(ScratchFolder scratch)
    {
        this.scratch = scratch;
        Repository.MakeProgram("publish", scratch.PathOf("tool"), scratch);
        string exclusion = Repository.PathOf("models/burns-lamport.inseq");
        string ring = Repository.PathOf("tests/Inseq.Benchmarks/Systems/token-ring.inseq");
        options = ["--import", exclusion, "--import", ring, "--jobs", $"{Timing.Cores}"];
    }

    public string[] Command(string verb, string expression) => ["tool/inseq", verb, expression, .. options];

    public long States(string system)
    {
        scratch.Run(Command("eval", $"states({system})"));
        return long.Parse(scratch.LastOutput, CultureInfo.InvariantCulture);
    }

    public string Export(string question)
    {
        scratch.Run(Command("promela", question));
        return scratch.LastOutput;
    }

    public Usage Prove(string question)
    {
        Usage usage = scratch.Measure(Command("eval", question));
        if (scratch.LastOutput != "true\n")
            throw new BenchmarkException($"{question} is not proved:\n{scratch.LastOutput}");
        return usage;
    }
}
