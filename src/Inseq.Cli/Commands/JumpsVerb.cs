using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

internal sealed class JumpsVerb : Verb
{
    private readonly Argument<string> bound,
        depth;
    private readonly Option<string> length,
        actions,
        engine,
        certificate,
        export;

    public JumpsVerb()
        : base(
            "jumps",
            "Has some code in C_K the a-N-property? Without N, the largest such N.",
            "3 3 --certificate none.json",
            "exists",
            "code",
            "start",
            "n"
        )
    {
        (bound, depth) = (Positional("K", "The largest counter."), Positional("N", "The depth.", optional: true));
        length = Valued("--length", "L", "Allow at most L instructions; by default any number.");
        actions = Valued("--actions", "M", "Allow at most M actions beside a; by default any number.");
        engine = Choice<Engine>("--engine", "The sweep, which covers all lengths, or Z3.");
        certificate = Valued("--certificate", "FILE", "Write the witness or the invariant, for verify.");
        export = Valued("--export", "FILE", "Write Z3's question for N and --length: FILE.smt2 or FILE.cnf.");
    }

    public override ExitCode Run(Invocation call)
    {
        int? asked = call[depth] == "" ? null : Values.Number(call[depth], "N", 1);
        var question = new JumpQuestion(Values.Number(call[bound], "K"), asked ?? 1)
        {
            Length = call.Number(length, 1),
            OtherActions = call.Number(actions),
            Engine = call.Choice<Engine>(engine) ?? default,
        };
        if (call[export] is { } file)
        {
            new Export(file).Write(
                asked <= 30 && question.Length is { } limit
                    ? JumpBound.Encode(question)
                    : throw new InputException("--export needs --length, and an N of at most 30"),
                $"satisfiable if some code in C_{question.K} of at most {limit} instructions has the a-{question.N}-property"
            );
        }

        (int n, JumpResult result, JumpResult? deeper) = asked is null
            ? Largest(question, call.Effort)
            : (question.N, JumpBound.Decide(question, call.Effort), null);
        void Fields(Utf8JsonWriter json)
        {
            json.Boolean("exists", result.Exists);
            json.WriteString("code", result.Code?.ToString());
            json.Number("start", result.Code is null ? null : result.Start);
            json.Number(
                "n",
                asked is not null ? n
                    : result.Exists == false ? 0
                    : deeper?.Exists == false ? n
                    : null
            );
        }

        // The answer is still shown, but a script must not go on to verify an older file.
        ExitCode exit =
            result.Exists is null || deeper is { Exists: null } ? ExitCode.Unknown
            : result.Exists == true ? ExitCode.Yes
            : ExitCode.No;
        if (call[certificate] is { } path && !Certificates.Jumps(path, Fields, question, asked, result, deeper))
        {
            call.Warn([
                $"error: {path} was not written: only a witness, and the sweep's invariant for all lengths, make a certificate",
            ]);
            exit = exit == ExitCode.Unknown ? exit : ExitCode.BadInput;
        }

        return call.Answer(
            exit,
            json =>
            {
                Fields(json);
                json.Number("lowerBound", result.LowerBound);
                json.WriteString("reason", deeper is null ? result.Reason : $"for n = {n + 1}: {deeper.Reason}");
            },
            text =>
            {
                if (deeper is { Exists: false })
                    text.WriteLine(
                        $"the largest n for {Setting(question)}{(question.Length is { } most ? $" within length {most}" : "")} is {n}"
                    );
                Report(question with { N = n }, result, text);
                if (deeper is not null)
                    Report(question with { N = n + 1 }, deeper, text);
            }
        );
    }

    /// <summary>The deepest property that is found, and the answer for the next. Without limits, the theorem says where to look.</summary>
    private static (int N, JumpResult Result, JumpResult? Deeper) Largest(JumpQuestion question, Effort effort)
    {
        int n = question is { Length: null, OtherActions: null, Engine: Engine.Auto }
            ? (int)JumpBound.LargestDepth(question.K)
            : 1;
        JumpResult result = JumpBound.Decide(question with { N = n }, effort);
        while (result.Exists == true && JumpBound.Decide(question with { N = n + 1 }, effort) is var deeper)
        {
            if (deeper.Exists != true)
                return (n, result, deeper);
            (n, result) = (n + 1, deeper);
        }

        return (n, result, null);
    }

    private static string Setting(JumpQuestion question) =>
        $"C_{question.K}{(question.OtherActions is { } m ? $" with {Wording.Count(m, "other action")}" : "")}";

    private static void Report(JumpQuestion question, JumpResult result, TextWriter text)
    {
        string subject = $"a-{question.N}-property in {Setting(question)}";
        text.WriteLine(
            result switch
            {
                { Code: { } code } =>
                    $"{subject}: {Wording.Count(code.Length, "instruction")} from position {result.Start}, "
                        + (code.Length == result.LowerBound ? "proved shortest" : "not proved shortest")
                        + $"\n{code}",
                { Exists: true } => $"{subject}: some code has it, {result.Reason}",
                { Exists: false, LowerBound: null } => $"{subject}: none at any length, {result.Reason}",
                { Exists: false } => $"{subject}: none within length {question.Length} ({result.Reason})",
                _ =>
                    $"{subject}: unknown; {result.Reason}{(result.LowerBound > 1 ? $"; none within length {result.LowerBound - 1}" : "")}",
            }
        );
    }
}
