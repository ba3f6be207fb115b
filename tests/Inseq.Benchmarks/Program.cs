using Inseq.Benchmarks;

// Prints the tables of docs/benchmarks.md: all of them, or those that the arguments name.
Dictionary<string, Action> tables = new()
{
    ["shortest"] = ShortestBenchmark.Run,
    ["psi"] = SearchBenchmarks.OfPsi,
    ["jumps"] = SearchBenchmarks.OfJumps,
    ["openfst"] = ProcessBenchmark.Run,
};
if (args.Except(tables.Keys).Any())
{
    Console.Error.WriteLine($"the tables are {string.Join(", ", tables.Keys)}");
    return 2;
}

foreach (string name in args.Length > 0 ? args : [.. tables.Keys])
    tables[name]();
return 0;
