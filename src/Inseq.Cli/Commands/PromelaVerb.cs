using Inseq.Checking;
using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary><c>inseq promela</c>: a system, perhaps with a question, as a model for Spin.</summary>
internal sealed class PromelaVerb : Verb
{
    private const string Field = "promela";

    private readonly ExpressionOptions expression;
    private readonly ClaimOptions checking;

    public PromelaVerb()
        : base("promela", "Prints a system, or a question about it, as a model for Spin.")
    {
        const string Meaning = "A system, a thread or M |= formula, or - for standard input.";
        expression = new ExpressionOptions(this, Positional("EXPR", Meaning));
        checking = new ClaimOptions(this);
    }

    public override string Example => "'fair(interleave(a o S, b o S)) |= ltl(F terminated)'";

    protected override string[] AnswerFields => [Field];

    public override ExitCode Run(Invocation call)
    {
        CheckOptions options = checking.Read(call);
        Entry entry = expression.Read(call, checking.CodePage(call));
        try
        {
            SystemQuestion question = entry.AsSystemQuestion(options, call.Effort);
            call.Warn(question.Warnings);
            string model = Export(question, call.Cancellation);
            return call.Answer(ExitCode.Yes, new DocumentReport(text => text.Write(model), Field));
        }
        catch (UndecidedException open)
        {
            return Unknown(call, open.Message);
        }
    }

    private static string Export(SystemQuestion question, CancellationToken cancellation)
    {
        if (question.Ltl is { } ltl)
            return PromelaExport.Of(question.System, ltl, cancellation);
        if (question.Ctl is { } ctl)
            return PromelaExport.Of(question.System, ctl);
        return PromelaExport.Of(question.System);
    }
}
