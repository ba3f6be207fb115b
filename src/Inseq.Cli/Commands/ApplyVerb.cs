using System.CommandLine;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class ApplyVerb : Verb
{
    private readonly Argument<string> map,
        input;
    private readonly InputOptions reading;
    private readonly Option<string[]> imports;

    public ApplyVerb()
        : base(
            "apply",
            "Applies a map to code or, if it is TEC, to a thread. Without INPUT, describes the map.",
            @"'compose(rev, swap(a, b))' '+/a;!;\b'",
            "code"
        )
    {
        map = Positional(
            "MAP",
            "A map in the claim language: h, h_positive, g, rev, swap(a, b), flip(a), map {…}, or one from --import."
        );
        (input, reading) = (Positional("INPUT", InputOptions.Help, optional: true), new InputOptions(this));
        imports = Repeated("--import", "FILE", "Use the definitions of this .inseq file.");
    }

    public override ExitCode Run(Invocation call)
    {
        var f = (CodeMap)Module.Evaluate(new Source(call[map], "<map>"), Sort.Map, call[imports], call.Effort);
        var bijection = StructuralBijection.Of(f);
        if (call[input] == "")
            return Describe(call, f, bijection);
        Model model = reading.Read(call, input);
        if (model.Start != 1)
            throw new InputException("a map applies to the whole code, so --from has no meaning here");
        if ((model.Code ?? (model.Pga is { } term ? Projections.Embed(term) : null)) is { } code)
        {
            string image = f.Apply(code).ToString();
            return call.Answer(ExitCode.Yes, json => json.WriteString("code", image), text => text.WriteLine(image));
        }

        RegularThread thread = bijection?.Apply(model.Thread).Minimal(call.Cancellation)
            ?? throw new InputException(
                "this map is not TEC, so it applies to code alone; convert --to code makes some from a thread"
            );
        return call.Answer(
            ExitCode.Yes,
            json => json.States("states", thread),
            text => ThreadWriter.Write(thread, text)
        );
    }

    private static ExitCode Describe(Invocation call, CodeMap f, StructuralBijection? bijection)
    {
        string kind =
            (bijection is null ? "" : "TEC-")
            + (f.IsAnti ? "anti-" : "")
            + (f.Inverse() is null ? "homomorphism" : "automorphism");
        string? normalForm = bijection is null ? null : Exhibit.Show(f);
        return call.Answer(
            ExitCode.Yes,
            json =>
            {
                json.WriteString("map", f.ToString());
                json.WriteString("kind", kind);
                json.WriteString("normalForm", normalForm);
            },
            text =>
                text.Lines([
                    f.ToString(),
                    normalForm is not null
                        ? $"a {kind}: {normalForm}"
                        : $"{(kind[0] == 'a' ? "an" : "a")} {kind}{(f.Inverse() is null ? "" : " that is not TEC")}",
                ])
        );
    }
}
