using System.CommandLine;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class PropertyVerb : Verb
{
    private const int Shown = 64;

    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string> action;

    public PropertyVerb()
        : base(
            "property",
            "The a-n-property of a thread, or of code at each position, with the 2ⁿ residuals of the deepest.",
            @"'!;\b;+\a;+/a;\#2;+/a;/#2;/c;#'",
            "n",
            "start",
            "positions",
            "residuals"
        ) =>
        (input, reading, action) = (
            Positional("INPUT", InputOptions.Help),
            new InputOptions(this),
            Valued("--action", "NAME", "The action; by default a.")
        );

    public override ExitCode Run(Invocation call)
    {
        string a = ActionName.Checked(call[action] ?? "a");
        Model model = reading.Read(call, input);
        (int Position, int Depth)[] positions = model.Code is null
            ? []
            :
            [
                .. AnProperty
                    .Depths(model.Code, a, call.Cancellation)
                    .Select((depth, i) => (i + 1, depth))
                    .Where(at => at.depth > 0),
            ];
        int? start = positions.Length > 0 ? positions.MaxBy(at => at.Depth).Position : null;
        RegularThread thread = (start is { } j && model.Code is { } code ? code.At(j) : model.Thread).Minimal(
            call.Cancellation
        );
        int n = AnProperty.Depth(thread, a);
        IEnumerable<(string Replies, int State)> residuals = Enumerable
            .Range(0, n == 0 ? 0 : 1 << n)
            .Select(i => string.Concat(Enumerable.Range(1, n).Select(step => ((i >> (n - step)) & 1) == 0 ? 'T' : 'F')))
            .Select(replies => (replies, Core.Run.Of(thread, Values.Replies(replies)).End));
        return call.Answer(
            n > 0 ? ExitCode.Yes : ExitCode.No,
            json =>
            {
                json.WriteNumber("n", n);
                json.Number("start", start);
                json.List("positions", positions, at => json.Object(null, () =>
                    {
                        json.WriteNumber("position", at.Position);
                        json.WriteNumber("n", at.Depth);
                    }));
                json.States("states", thread);
                json.List("residuals", residuals, residual => json.WriteNumberValue(residual.State));
            },
            text =>
            {
                text.WriteLine(
                    n == 0
                        ? $"no {ActionName.Spell(a)}-n-property for any n"
                        : $"the {ActionName.Spell(a)}-{n}-property holds{(start is null ? "" : $" from position {start}")}"
                );
                text.Table(
                    residuals
                        .Take(Shown)
                        .Select(residual => new[] { residual.Replies, ThreadWriter.Equation(thread, residual.State) })
                );
                text.Lines(1 << n > Shown ? [$"  … and {Wording.Count((1 << n) - Shown, "more residual")}"] : []);
                text.Lines(
                    positions
                        .GroupBy(at => at.Depth)
                        .OrderByDescending(group => group.Key)
                        .Select(group =>
                            $"n = {group.Key} from {(group.Count() == 1 ? "position" : "positions")} {string.Join(", ", group.Select(at => at.Position))}"
                        )
                );
            }
        );
    }
}
