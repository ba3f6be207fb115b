using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

internal sealed class PsiVerb : Verb
{
    private const int LargestTable = 10_000;

    private readonly Argument<string> actions,
        states;
    private readonly Option<bool> registers,
        wait;
    private readonly Option<string> method,
        state,
        shard,
        format,
        slurm;
    private readonly Option<string[]> sbatch;

    public PsiVerb()
        : base(
            "psi",
            "ψ(K,N): how long programs must be for the threads of at most N states over K actions.",
            "2 9 --method search",
            "value",
            "lowerBound",
            "upperBound",
            "witness",
            "method"
        )
    {
        (actions, states) = (
            Positional("K", "The number of actions, or a range such as 1..2."),
            Positional("N", "The number of states, or a range.")
        );
        registers = Flag("--registers", "Compute ψ_br, with any number of Boolean registers.");
        method = Choice<Method>("--method", "search uses no closed form, and recomputes the value from nothing.");
        state = Valued("--state", "DIR", "Search, keeping finished parts here and resuming from them.");
        shard = Valued("--shard", "I/M", "Search only share I of M, counted from 0.");
        format = Choice<PsiTable.Format>("--format", "Write a table.");
        slurm = Valued("--slurm", "M", "Submit M shards as a Slurm job array, and the merge after it. Needs --state.");
        sbatch = Repeated("--sbatch", "OPTION", "Pass an option on to sbatch, as in --sbatch=--partition=long.");
        wait = Flag("--wait", "With --slurm: wait for the merge, and show its result.");
    }

    private enum Method
    {
        Auto,
        Search,
    }

    public override ExitCode Run(Invocation call)
    {
        ((int k, int lastK), (int n, int lastN)) = (Values.Range(call[actions], "K"), Values.Range(call[states], "N"));
        var options = new PsiOptions
        {
            Registers = call[registers],
            Search = call.Choice<Method>(method) == Method.Search,
            StateFolder = call[state],
            Shard = call[shard]?.Split('/') switch
            {
                null => null,
                [var index, var count] => (
                    Values.Number(index, "the shard"),
                    Values.Number(count, "the number of shards", 1)
                ),
                _ => throw new InputException("--shard is written I/M, as in 0/4"),
            },
        };
        bool isTable = (k, n) != (lastK, lastN) || call[format] is not null;
        if (call.Number(slurm, 1) is { } shards)
        {
            if (options is not { StateFolder: { } folder, Shard: null, Registers: false } || isTable)
                throw new InputException(
                    "--slurm needs --state with a folder that all nodes share, and goes with no range, shard or registers"
                );
            (string array, string merge, string file) = Slurm.Submit(
                k,
                n,
                folder,
                shards,
                call[sbatch],
                call[wait],
                call.Cancellation
            );
            if (!call[wait])
                return call.Answer(
                    ExitCode.Yes,
                    json => json.List("jobs", [array, merge], json.WriteStringValue),
                    text => text.WriteLine($"submitted job array {array} and merge {merge}, which will write {file}")
                );
        }

        if (isTable)
            return Table(call, (k, lastK), (n, lastN), options);
        PsiResult result = Compute(call, k, n, options);
        return call.Answer(
            IsDone(result, options) ? ExitCode.Yes : ExitCode.Unknown,
            json => Fields(json, result),
            text => Report($"{(options.Registers ? "ψ_br" : "ψ")}({k},{n})", result, text)
        );
    }

    private static PsiResult Compute(Invocation call, int k, int n, PsiOptions options)
    {
        PsiResult result = Psi.Of(k, n, options, call.Effort);
        call.Warn(result.Warnings.Select(warning => $"warning: {warning}"));
        return result;
    }

    private static bool IsDone(PsiResult result, PsiOptions options) =>
        result.Value is not null
        || (options.Shard is not null && result.Parts.Stored + result.Parts.Searched == result.Parts.Total);

    private static void Fields(Utf8JsonWriter json, PsiResult result)
    {
        json.Number("value", result.Value);
        json.WriteNumber("lowerBound", result.LowerBound);
        json.WriteNumber("upperBound", result.UpperBound);
        json.States("witness", result.Witness);
        json.WriteString("method", result.Method);
        json.WriteString("reason", result.Value is null ? result.Reason : null);
    }

    private static void Report(string name, PsiResult result, TextWriter text)
    {
        string source = result.Method switch
        {
            "search" => "by exhaustive search"
                + (
                    result.Parts.Stored > 0
                        ? $", with {result.Parts.Stored} of its {result.Parts.Total} parts stored"
                        : ""
                ),
            "stored" => $"from the {result.Parts.Total} stored parts of an exhaustive search",
            _ => $"by {(result.Method == "theorem" ? "the theorem" : result.Method)}",
        };
        text.WriteLine(
            result.Value is { } value
                ? $"{name} = {value}, {source}"
                : $"{result.LowerBound} ≤ {name} ≤ {result.UpperBound}: {result.Reason}"
        );
        if (result.Witness is { } thread)
            text.Block(
                $"this thread needs {Wording.Count(result.LowerBound, "instruction")}:",
                Claims.Exhibit.Of("", thread).Lines
            );
    }

    private ExitCode Table(Invocation call, (int First, int Last) k, (int First, int Last) n, PsiOptions options)
    {
        Limits.Require((k.Last - k.First + 1L) * (n.Last - n.First + 1), LargestTable, "the number of cells");
        PsiTable.Format style = call.Choice<PsiTable.Format>(format) ?? default;
        PsiTable.Cell[] cells =
        [
            .. from size in Enumerable.Sequence(n.First, n.Last, 1)
            from alphabet in Enumerable.Sequence(k.First, k.Last, 1)
            select new PsiTable.Cell(alphabet, size, Compute(call, alphabet, size, options)),
        ];
        return call.Answer(
            cells.All(cell => IsDone(cell.Result, options)) ? ExitCode.Yes : ExitCode.Unknown,
            json => json.List("table", cells, cell => json.Object(null, () =>
                    {
                        json.WriteNumber("k", cell.K);
                        json.WriteNumber("n", cell.N);
                        Fields(json, cell.Result);
                    })),
            text => PsiTable.Write(cells, style, options.Registers, text)
        );
    }
}
