using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>An expression of the claim language as an argument, and the files whose definitions it may use.</summary>
internal sealed class ExpressionOptions(Verb verb, Argument<string> expression)
{
    private readonly Option<string[]> imports = verb.Repeated(
        "--import",
        "FILE",
        "Use the definitions of this .inseq file."
    );

    public Entry Read(Invocation call, string? codePage)
    {
        var session = new Session(codePage);
        foreach (string path in call[imports])
            call.Warn(session.Import(path));

        var source = new Source(call[expression], InputOptions.ArgumentName);
        if (call[expression] == InputOptions.StandardInput)
            source = InputOptions.Open(call, InputOptions.StandardInput, codePage);

        Entry entry = session.Read(source);
        call.Warn(entry.Warnings);
        if (entry.ClaimCount > 0)
            throw new InputException($"{verb.Name} takes an expression, and no claim; inseq check runs claims");
        if (!entry.HasExpression)
            throw new InputException("there is no expression to evaluate");
        return entry;
    }
}
