using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>The searches as functions. What a search leaves open becomes an interval, or an unknown statement.</summary>
internal static class SearchFunctions
{
    public static Builtin[] All() =>
        [
            new("compile(P)", Sort.Code, call => Compiler.Compile(call.P, call.Cancellation)),
            new("shortest(X, max_jump?, instructions?, registers?)", Sort.Number, call =>
                Shortest(call, call.X.LeftToRight())
            ),
            new("shortest(P, max_jump?, instructions?, registers?)", Sort.Number, call => Shortest(call, call.P)),
            new("psi(k, n, method?)", Sort.Number, call => Psi(call, registers: false)),
            new("psi_br(k, n, method?)", Sort.Number, call => Psi(call, registers: true)),
            new("hard_thread(k, n)", Sort.Thread, call =>
                HardFamily.Of(call.Int("k", 1), call.Int("n", HardFamily.FirstSize(call.Int("k", 1)), Limits.States))
            ),
            new("count_threads(k, n)", Sort.Number, call =>
                ThreadCount.Of(call.Int("k", 1), call.Int("n", 1), effort: call.Run.Effort)
            ),
            new("an_exists(k, n, length?, actions?, method?)", Sort.Truth, AnExists),
            new("an_witness(k, n)", Sort.Code, call =>
                Decide(call, new JumpQuestion(call.Int("k"), call.Int("n", 1))) is var result && result.Code is { } code
                    ? code
                    : throw (
                        result.Exists == false
                            ? new InputException("no code has that property")
                            : new UndecidedException(result.Reason)
                    )
            ),
        ];

    private static T Choice<T>(Arguments call, string name, params (string Word, T Value)[] choices) =>
        call.Find(name) is not string word ? choices[0].Value
        : Array.FindIndex(choices, choice => choice.Word == word) is >= 0 and var index ? choices[index].Value
        : throw new InputException(
            $"{name} is {string.Join(" or ", choices.Select(choice => choice.Word))}, not {word}"
        );

    private static Interval Shortest(Arguments call, RegularThread thread)
    {
        var instructions = new InstructionSet
        {
            MaxJump = call.Optional("max_jump"),
            Registers = call.Optional("registers") ?? 0,
            Kinds = Choice(
                call,
                "instructions",
                ("all", InstructionKindSet.All),
                ("forward", InstructionKindSet.Forward),
                ("minus", InstructionKindSet.Minus)
            ),
        };
        ShortestResult result = ShortestProgram.Find(
            thread,
            new ShortestOptions { Instructions = instructions, Known = call.Find("X") as Code },
            call.Run.Effort
        );
        if (result.IsImpossible)
            return Interval.Infinity with
            {
                Exhibits = [new Exhibit($"there is no such program: {result.Reason}", [])],
            };
        var bounds = new Interval(result.LowerBound, result.Program?.Length);
        return bounds with
        {
            Reason = result.IsOptimal ? "" : $"the shortest length is {bounds}: {result.Reason}",
            Exhibits = result.Program is { } program
                ? Exhibit.Later(() =>
                    new Exhibit($"a program of {Wording.Count(program.Length, "instruction")}", [program.ToString()])
                    {
                        Code = program,
                    }
                )
                : [],
        };
    }

    private static Interval Psi(Arguments call, bool registers)
    {
        (int k, int n) = (call.Int("k", 1), call.Int("n", 1));
        var options = new PsiOptions
        {
            Registers = registers,
            Search = Choice(call, "method", ("auto", false), ("search", true)),
        };
        PsiResult result = call.Run.Remembered((k, n, options), () => Search.Psi.Of(k, n, options, call.Run.Effort));
        var bounds = new Interval(result.LowerBound, result.UpperBound);
        return bounds with
        {
            Reason = result.Value is null
                ? $"{(registers ? "psi_br" : "psi")}({k}, {n}) is {bounds}: {result.Reason}"
                : "",
            Exhibits = result.Witness is { } thread
                ? Exhibit.Later(() =>
                    Exhibit.Of($"this thread needs {Wording.Count(result.LowerBound, "instruction")}", thread)
                )
                : [],
        };
    }

    private static Truth AnExists(Arguments call)
    {
        JumpResult result = Decide(
            call,
            new JumpQuestion(call.Int("k"), call.Int("n", 1))
            {
                Length = call.Optional("length", 1),
                OtherActions = call.Optional("actions"),
                Engine = Choice(call, "method", ("auto", Engine.Auto), ("z3", Engine.Z3)),
                AnyWitness = true,
            }
        );
        return result.Exists is null
            ? Truth.Unknown($"{result.Reason}; no code is shorter than {result.LowerBound}")
            : new Truth(result.Exists)
            {
                Exhibits = Exhibit.Later(() =>
                    result.Code is { } code
                        ? new Exhibit($"this code has the property from position {result.Start}", [code.ToString()])
                        {
                            Code = code,
                        }
                        : new Exhibit(
                            $"{(result.Exists == true ? "some" : "no")} such code has the property: {result.Reason}",
                            []
                        )
                ),
            };
    }

    private static JumpResult Decide(Arguments call, JumpQuestion question) =>
        call.Run.Remembered(question, () => JumpBound.Decide(question, call.Run.Effort));
}
