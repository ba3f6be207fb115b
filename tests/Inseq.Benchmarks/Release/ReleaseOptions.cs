namespace Inseq.Benchmarks;

/// <summary>The command line of <see cref="ReleaseBenchmark"/>.</summary>
internal sealed record ReleaseOptions
{
    public const string Synopsis = "release --against PATH [--program PATH] [--proofs DIR] [--filter TEXT] [--runs N]";

    /// <summary>The inseq program to compare with.</summary>
    public string Against { get; private init; }

    /// <summary>The inseq program to measure; null to build it from this tree.</summary>
    public string Program { get; private init; }

    /// <summary>A folder of claims that both programs can read.</summary>
    public string Proofs { get; private init; } = "proofs";

    /// <summary>Only the rows whose name holds this text are run.</summary>
    public string Filter { get; private init; } = "";

    /// <summary>How often each program runs each row; null for the row's own number.</summary>
    public int? Runs { get; private init; }

    public static ReleaseOptions Parse(string[] arguments)
    {
        var options = new ReleaseOptions();
        for (int i = 0; i < arguments.Length; i += 2)
        {
            if (i + 1 == arguments.Length)
                throw Misuse($"{arguments[i]} is not an option with its value");
            options = options.With(arguments[i], arguments[i + 1]);
        }

        if (options.Against is null)
            throw Misuse("--against is missing");
        return options;
    }

    private static BenchmarkException Misuse(string fault) => new($"{fault}\nusage: {Synopsis}");

    private static string ExistingProgram(string path)
    {
        if (!File.Exists(path))
            throw Misuse($"{path} is not a file; name the inseq program itself");
        return Path.GetFullPath(path);
    }

    private static string ExistingFolder(string path)
    {
        if (!Directory.Exists(path))
            throw Misuse($"{path} is not a folder");
        return path;
    }

    private static int PositiveNumber(string text)
    {
        if (!int.TryParse(text, out int number) || number < 1)
            throw Misuse($"{text} is not a positive number");
        return number;
    }

    private ReleaseOptions With(string option, string value) =>
        option switch
        {
            "--against" => this with { Against = ExistingProgram(value) },
            "--program" => this with { Program = ExistingProgram(value) },
            "--proofs" => this with { Proofs = ExistingFolder(value) },
            "--filter" => this with { Filter = value },
            "--runs" => this with { Runs = PositiveNumber(value) },
            _ => throw Misuse($"there is no option {option}"),
        };
}
