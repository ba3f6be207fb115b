using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

internal sealed class ShortestVerb : Verb
{
    private const int LongestListing = 2_000;

    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string> maxJump,
        instructions,
        registers,
        engine,
        maxLength,
        certificate,
        export;

    public ShortestVerb()
        : base(
            "shortest",
            "A shortest C-program for the thread.",
            @"'/a;+/b;\c;+/d;!;\#5' --certificate proof.json",
            "program",
            "length",
            "lowerBound",
            "optimal"
        )
    {
        (input, reading) = (Positional("INPUT", InputOptions.Help), new InputOptions(this));
        maxJump = Valued("--max-jump", "K", "Allow no counter above K.");
        instructions = Choice<InstructionKindSet>(
            "--instructions",
            "Allow all, no backward basic or test instruction, or C⁻."
        );
        registers = Valued("--registers", "R", "Allow this many Boolean registers, which start false.");
        engine = Choice<Engine>("--engine", "The tuned engine where it applies, or Z3 alone.");
        maxLength = Valued("--max-length", "L", "Where a search by length gives up.");
        certificate = Valued("--certificate", "FILE", "Write the evidence, for verify.");
        export = Valued(
            "--export",
            "FILE",
            "Write the question whether --max-length, or else one less than the answer, is enough: FILE.smt2 or FILE.cnf."
        );
    }

    public override ExitCode Run(Invocation call)
    {
        var set = new InstructionSet
        {
            MaxJump = call.Number(maxJump),
            Kinds = call.Choice<InstructionKindSet>(instructions) ?? default,
            Registers = call.Number(registers) ?? 0,
        };
        var options = new ShortestOptions
        {
            Instructions = set,
            Engine = call.Choice<Engine>(engine) ?? default,
            MaxLength = call.Number(maxLength, 1),
        };
        if (call[certificate] is not null && (!set.IsAllOfC || options.Engine == Engine.Z3))
            throw new InputException(
                "only the default engine, on all of C, has certificates; use --export to have another solver confirm Z3's answer"
            );
        Export? question = call[export] is { } file ? new Export(file) : null;
        Model model = reading.Read(call, input);
        ShortestResult result = ShortestProgram.Find(model.Thread, options with { Known = model.Code }, call.Effort);

        void Fields(Utf8JsonWriter json)
        {
            json.WriteString("program", result.Program?.ToString());
            json.Number("length", result.Program?.Length);
            json.WriteNumber("lowerBound", result.LowerBound);
            json.WriteBoolean("optimal", result.IsOptimal);
        }

        call.IsConcluding = true;
        if (call[certificate] is { } path)
            Certificates.Shortest(path, Fields, model, result);
        int length = options.MaxLength ?? Math.Max(1, (result.Program?.Length ?? result.LowerBound) - 1);
        question?.Write(
            LengthByLength.Encode(result.Thread, set, length, noneShorter: false).Cnf,
            $"satisfiable if the thread has a C-program of at most {length} instructions"
        );
        return call.Answer(
            result.IsImpossible ? ExitCode.No
                : result.IsOptimal ? ExitCode.Yes
                : ExitCode.Unknown,
            json =>
            {
                Fields(json);
                json.List("registers", result.Registers, json.WriteStringValue);
                json.WriteString("reason", result.IsOptimal ? null : result.Reason);
            },
            text => Report(result, text)
        );
    }

    private static void Report(ShortestResult result, TextWriter text)
    {
        if (result.Program is not { } program)
        {
            text.WriteLine(
                result.IsImpossible
                    ? $"no program at any length: {result.Reason}"
                    : $"unknown: no program has {Wording.Count(result.LowerBound - 1, "instruction")} or fewer; {result.Reason}"
            );
            return;
        }

        text.WriteLine(program);
        text.WriteLine(
            Wording.Count(program.Length, "instruction")
                + (
                    result.Registers.Count == 0
                        ? ""
                        : $" with the {(result.Registers.Count == 1 ? "register" : "registers")} {string.Join(", ", result.Registers)}"
                )
                + (
                    result.IsOptimal
                        ? ", proved shortest"
                        : $"; not proved shortest, the lower bound is {Wording.Number(result.LowerBound)}: {result.Reason}"
                )
        );
        if (result.Registers.Count > 0 || program.Length > LongestListing)
            return;
        int?[] states = result.StatesAtPositions();
        text.WriteLine();
        text.Table(
            program.Instructions.Select(
                (u, i) =>
                    new[]
                    {
                        $"{i + 1}",
                        u.ToString(),
                        states[i] is not { } s ? "not reached"
                        : u.IsJump ? ThreadWriter.Name(s)
                        : ThreadWriter.Equation(result.Thread, s),
                    }
            )
        );
    }
}
