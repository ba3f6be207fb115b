using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary><c>inseq apply</c>: the image of code or of a thread under a map, or a description of the map.</summary>
internal sealed class ApplyVerb : Verb
{
    private readonly Argument<string> mapExpression;
    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string[]> imports;

    public ApplyVerb()
        : base("apply", "Applies a map to code or, if it is TEC, to a thread. Without INPUT, describes the map.")
    {
        mapExpression = Positional(
            "MAP",
            "A map in the claim language: h, h_positive, g, rev, swap(a, b), flip(a), map {…}, or one from --import."
        );
        input = OptionalPositional("INPUT", InputOptions.Help);
        reading = new InputOptions(this);
        imports = Repeated("--import", "FILE", "Use the definitions of this .inseq file.");
    }

    public override string Example => @"'compose(rev, swap(a, b))' '+/a;!;\b'";

    protected override string[] AnswerFields => ["code"];

    public override ExitCode Run(Invocation call)
    {
        CodeMap map = ReadMap(call);
        if (!call.Has(input))
            return call.Answer(ExitCode.Yes, new MapReport(map));

        Model model = reading.Read(call, input);
        if (model.Start != 1)
            throw new InputException("a map applies to the whole code, so --from has no meaning here");
        InputActions.WarnOfAbsent(call, [.. map.NamedActions], model);
        return call.Answer(ExitCode.Yes, Image(map, model, call.Cancellation));
    }

    private static Report Image(CodeMap map, Model model, CancellationToken cancellation)
    {
        if (model.Code is not null)
            return new CodeReport(map.Apply(model.Code));
        if (model.Pga is not null)
            return new CodeReport(map.Apply(Projections.Embed(model.Pga)));

        var bijection = StructuralBijection.Of(map);
        if (bijection is null)
        {
            throw new InputException(
                "this map is not TEC, so it applies to code alone; convert --to code makes some from a thread"
            );
        }

        RegularThread image = bijection.Apply(model.Thread).Minimal(cancellation);
        return new ThreadReport(image) { Names = ThreadNames.Written(image) };
    }

    private CodeMap ReadMap(Invocation call)
    {
        var source = new Source(call[mapExpression], "<map>");
        var expression = MapExpression.Parse(source, call[imports], reading.CodePage(call));
        call.Warn(expression.Warnings);
        return expression.Evaluate(call.Effort);
    }
}
