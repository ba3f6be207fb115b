using System.CommandLine;
using System.Globalization;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

internal sealed class ConvertVerb : Verb
{
    private readonly Argument<string> input;
    private readonly InputOptions reading;
    private readonly Option<string> to,
        show,
        layout,
        replies,
        output;

    public ConvertVerb()
        : base(
            "convert",
            "Writes another notation, or a picture.",
            @"'/a;+/b;\c;+/d;!;\#5' --to svg --show thread",
            "text"
        )
    {
        (input, reading, to) = (
            Positional("INPUT", InputOptions.Help),
            new InputOptions(this),
            Choice<Format>("--to", "What to write.")
        );
        show = Choice<Subject>(
            "--show",
            "For svg and latex: the code or the thread; by default whichever the input is."
        );
        layout = Choice<Construction>(
            "--layout",
            "Make code from the thread: by the compiler, by Theorem 3, or in C⁻."
        );
        replies = Valued("--replies", "TFT", "For svg: highlight the run with these replies.");
        output = Valued("--output", "FILE", "Write to this file.");
    }

    private enum Format
    {
        Code,
        Thread,
        Pga,
        Pglb,
        Aut,
        Dot,
        Svg,
        Latex,
    }

    private enum Subject
    {
        Code,
        Thread,
    }

    private enum Construction
    {
        Compact,
        Paper,
        Minus,
    }

    public override ExitCode Run(Invocation call)
    {
        Format format =
            call[to] == "pglec"
                ? throw new InputException("pglec can be read but not written; pga and pglb can be")
                : call.Choice<Format>(to)
                    ?? throw new InputException(
                        $"convert needs --to, with one of {string.Join(", ", Values.Words<Format>())}"
                    );
        Action<TextWriter> write = Writer(call, reading.Read(call, input), format);
        if (call[output] is { } path)
        {
            AtomicFile.Write(path, write);
            return call.Answer(ExitCode.Yes, json => json.WriteString("file", path), _ => { });
        }

        return call.Answer(
            ExitCode.Yes,
            json =>
            {
                using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
                write(text);
                json.WriteString("text", text.ToString());
            },
            write
        );
    }

    /// <summary>All that can fail or take long is done before anything is written.</summary>
    private Action<TextWriter> Writer(Invocation call, Model model, Format format)
    {
        Construction? construction = call.Choice<Construction>(layout);
        Subject subject = call.Choice<Subject>(show)
            ?? (model.Code is null && construction is null ? Subject.Thread : Subject.Code);
        bool[]? run = call[replies] is { } letters ? Values.Replies(letters) : null;
        if (
            format is Format.Thread or Format.Aut or Format.Dot
            || (format is Format.Svg or Format.Latex && subject == Subject.Thread)
        )
        {
            RegularThread thread = model.Thread.Minimal(call.Cancellation);
            return format switch
            {
                Format.Thread => text => ThreadWriter.Write(thread, text),
                Format.Aut => text => AutNotation.Write(thread, text),
                Format.Dot => text => DotNotation.Write(thread, text),
                Format.Latex => text => LatexNotation.Write(thread, text),
                _ => Line(
                    Svg.Document(ThreadPicture.Draw(Core.Run.Of(thread, run ?? []), marksEnd: run is not null))
                        .TrimEnd()
                ),
            };
        }

        Code code = construction switch
        {
            Construction.Paper => Layout.Theorem3.Apply(model.Thread.Minimal(call.Cancellation)),
            Construction.Minus => Layout.Minus.Apply(model.Thread.Minimal(call.Cancellation)),
            null when model is { Code: { } given, Start: 1 } && (format != Format.Pga || given.IsProgram) => given,
            null when model.Pga is { } term => Projections.Embed(term),
            _ => Compiler.Compile(model.Thread, call.Cancellation),
        };
        Code Forward() =>
            new InstructionSet { Kinds = InstructionKindSet.Forward }.Allows(code) ? code : PaperMaps.H.Apply(code);
        return format switch
        {
            Format.Code => Line(code.ToString()),
            Format.Pglb => Line(PgaNotation.Spell(Forward().Instructions)),
            Format.Pga => Line(
                (construction is null ? model.Pga?.Canonical() : null)?.ToString()
                    ?? Projections.F(Forward()).ToString()
            ),
            Format.Latex => text => LatexNotation.Write(code, text),
            _ => Line(
                Svg.Document(CodePicture.Draw(code, run is null ? null : Core.Run.Of(code.LeftToRight(), run)))
                    .TrimEnd()
            ),
        };
    }

    private static Action<TextWriter> Line(string line) => text => text.WriteLine(line);
}
