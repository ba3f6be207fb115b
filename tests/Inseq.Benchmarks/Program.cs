namespace Inseq.Benchmarks;

/// <summary>Prints the tables of docs/benchmarks.md. Without arguments, all those in <see cref="Tables"/>.</summary>
internal static class Program
{
    private static readonly OrderedDictionary<string, Action> Tables = new()
    {
        ["shortest"] = ShortestBenchmark.Run,
        ["forward"] = ForwardBenchmark.Run,
        ["bounded"] = BoundedJumpsBenchmark.Run,
        ["census"] = () => BoundedJumpsBenchmark.Census(mostStates: 7),
        ["every"] = EveryShortestBenchmark.Run,
        ["psi"] = PsiBenchmark.Run,
        ["registers"] = RegistersBenchmark.Run,
        ["jumps"] = JumpsBenchmark.Run,
        ["ltl"] = LtlBenchmark.Run,
        ["openfst"] = OpenFstBenchmark.Run,
        ["systems"] = SystemsBenchmark.Run,
    };

    private static int Main(string[] args)
    {
        try
        {
            if (args is ["release", .. var options])
                ReleaseBenchmark.Run(ReleaseOptions.Parse(options));
            else if (args is ["census8"])
                BoundedJumpsBenchmark.Census(mostStates: 8);
            else if (args is ["systems-largest"])
                LargestSystems.Run(LargestSystems.UsualMegabytes);
            else if (args is ["systems-largest", string limit] && long.TryParse(limit, out long megabytes))
                LargestSystems.Run(megabytes);
            else if (args.Length == 0)
                Print([.. Tables.Keys]);
            else
                Print(args);
            return 0;
        }
        catch (BenchmarkException fault)
        {
            Console.Error.WriteLine(fault.Message);
            return 2;
        }
    }

    private static void Print(string[] names)
    {
        if (!names.All(Tables.ContainsKey))
        {
            string tables = string.Join(", ", Tables.Keys);
            throw new BenchmarkException(
                $"the tables are {tables}; or, by itself, census8, systems-largest [MB] or {ReleaseOptions.Synopsis}"
            );
        }

        foreach (string name in names)
            Tables[name]();
    }
}
