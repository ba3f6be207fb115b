using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

internal sealed class EqualVerb : Verb
{
    private const int StepsAtEachEnd = 10;

    private readonly Argument<string> first,
        second;
    private readonly InputOptions reading;
    private readonly Option<string> certificate,
        svg;

    public EqualVerb()
        : base(
            "equal",
            "Are two threads the same? If not, shows a shortest run that separates them.",
            @"'/a;\#1' '/a;/a;\#2'",
            "equal",
            "replies",
            "crossChecked"
        )
    {
        (first, second, reading) = (
            Positional("A", InputOptions.Help),
            Positional("B", "The same."),
            new InputOptions(this)
        );
        certificate = Valued("--certificate", "FILE", "Write a bisimulation or the run, for verify.");
        svg = Valued("--svg", "FILE", "Draw both threads, with the run highlighted.");
    }

    public override ExitCode Run(Invocation call)
    {
        if (call[first] == "-" && call[second] == "-")
            throw new InputException("only one of A and B can be standard input");
        Model Minimised(Argument<string> input)
        {
            Model model = reading.Read(call, input);
            model.Thread.Minimal(call.Cancellation);
            return model;
        }

        // The two sides are read and minimised side by side. An error in A is still the one that is reported.
        Task<Model>? beside =
            call.Effort.Jobs > 1 && File.Exists(call[second]) ? Task.Run(() => Minimised(second)) : null;
        (Model a, Model b) = (Minimised(first), beside?.GetAwaiter().GetResult() ?? Minimised(second));
        var comparison = Comparison.Of(a.Thread, b.Thread, call.Cancellation);
        IReadOnlyList<bool> replies = comparison.SeparatingRun ?? [];
        (string Name, Run Run)[] runs = [("A", Core.Run.Of(a.Thread, replies)), ("B", Core.Run.Of(b.Thread, replies))];

        void Fields(Utf8JsonWriter json)
        {
            json.WriteBoolean("equal", comparison.AreEqual);
            json.List("replies", comparison.SeparatingRun, json.WriteBooleanValue);
            json.WriteBoolean("crossChecked", comparison.CrossChecked);
        }

        if (call[certificate] is { } path)
            Certificates.Equal(path, Fields, a, b, comparison);
        if (call[svg] is { } picture)
            AtomicFile.Write(
                picture,
                Svg.Document(
                    ComparisonPicture.Draw(
                        ThreadPicture.Draw(runs[0].Run, !comparison.AreEqual),
                        ThreadPicture.Draw(runs[1].Run, !comparison.AreEqual)
                    )
                )
            );
        return call.Answer(comparison.AreEqual ? ExitCode.Yes : ExitCode.No, Fields, text =>
        {
            text.WriteLine(
                comparison.AreEqual ? "equal"
                : replies.Count == 0 ? "different from the start"
                : $"different after {Wording.Count(replies.Count, "reply", "replies")}"
            );
            foreach ((string name, Run run) in comparison.AreEqual ? [] : runs)
                text.Block($"{name}:", run.Lines(StepsAtEachEnd));
            text.WriteLine(
                call.Terminal.Palette.Paint(
                    comparison.CrossChecked
                        ? "cross-checked by the π_(n-1) method"
                        : $"not cross-checked: there are more than {Wording.Number(Comparison.CrossCheckLimit)} equations",
                    Colour.Faint
                )
            );
        });
    }
}
