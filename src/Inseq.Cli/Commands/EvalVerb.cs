using System.CommandLine;
using Inseq.Claims;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq eval</c>: the value of an expression of the claim language.</summary>
internal sealed class EvalVerb : Verb
{
    private readonly ExpressionOptions expression;
    private readonly ChoiceOption<TableFormat> format;
    private readonly Option<string[]> headings;
    private readonly ClaimOptions checking;

    public EvalVerb()
        : base("eval", "Prints the value of an expression.")
    {
        const string Meaning = "An expression, which may follow definitions, or - for standard input.";
        expression = new ExpressionOptions(this, Positional("EXPR", Meaning));
        format = Choice<TableFormat>("--format", "How to write the value; by default as text.");
        headings = Repeated("--heading", "TEXT", "Head the next column of a table with this text.");
        checking = new ClaimOptions(this);
    }

    public override string Example => "'[[n, count_threads(2, n)] for n in 1..4]' --format csv";

    protected override string[] AnswerFields => ["value"];

    public override ExitCode Run(Invocation call)
    {
        TableFormat chosenFormat = call.Choice(format) ?? TableFormat.Text;
        CheckOptions options = checking.Read(call) with { MakesWitnesses = true };
        Entry entry = expression.Read(call, checking.CodePage(call));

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
}
