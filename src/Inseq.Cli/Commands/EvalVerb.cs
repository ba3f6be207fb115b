using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq eval</c>: the value of an expression of the claim language.</summary>
internal sealed class EvalVerb : Verb
{
    private readonly Argument<string> expression;
    private readonly Option<string[]> imports;
    private readonly ChoiceOption<TableFormat> format;
    private readonly Option<string[]> headings;
    private readonly ClaimOptions checking;

    public EvalVerb()
        : base("eval", "Prints the value of an expression.")
    {
        expression = Positional("EXPR", "An expression, which may follow definitions, or - for standard input.");
        imports = Repeated("--import", "FILE", "Use the definitions of this .inseq file.");
        format = Choice<TableFormat>("--format", "How to write the value; by default as text.");
        headings = Repeated("--heading", "TEXT", "Head the next column of a table with this text.");
        checking = new ClaimOptions(this);
    }

    public override string Example => "'[[n, count_threads(2, n)] for n in 1..4]' --format csv";

    protected override string[] AnswerFields => ["value"];

    public override ExitCode Run(Invocation call)
    {
        TableFormat chosenFormat = call.Choice(format) ?? TableFormat.Text;
        CheckOptions options = checking.Read(call);
        Entry entry = Read(call);

        // The evaluation ends in time by itself, and then has the bounds so far.
        call.Conclude();
        ClaimResult result = entry.Answer(options, call.Effort).Single();
        call.Warn(result.Warnings);

        var report = new ValueReport(result, chosenFormat, call[headings]);
        ExitCode code = call.Answer(result.Verdict == Verdict.Unknown ? ExitCode.Unknown : ExitCode.Yes, report);
        if (!call.WantsJson)
            call.Terminal.Note(report.Notes);
        return code;
    }

    private Entry Read(Invocation call)
    {
        var session = new Session(checking.CodePage(call));
        foreach (string path in call[imports])
            call.Warn(session.Import(path));

        var source = new Source(call[expression], InputOptions.ArgumentName);
        if (call[expression] == InputOptions.StandardInput)
            source = InputOptions.Open(call, InputOptions.StandardInput, checking.CodePage(call));

        Entry entry = session.Read(source);
        call.Warn(entry.Warnings);
        if (entry.ClaimCount > 0)
            throw new InputException("eval takes an expression, and no claim; inseq check runs claims");
        if (!entry.HasExpression)
            throw new InputException("there is no expression to evaluate");
        return entry;
    }
}
