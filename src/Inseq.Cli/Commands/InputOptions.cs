using System.CommandLine;
using System.Text.RegularExpressions;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>How every command reads an INPUT: a file, standard input, or the text itself.</summary>
internal sealed partial class InputOptions(Verb verb)
{
    public const string Help = "A file, - for standard input, or the text itself.";

    private readonly Option<string> notation = verb.Choice<Notation>(
        "--as",
        "The input's notation; by default from its extension or content."
    );
    private readonly Option<string> from = verb.Valued(
        "--from",
        "left|right|N",
        "Where code starts; by default on the left."
    );
    private readonly Option<string> encoding = EncodingOption(verb);

    public static Option<string> EncodingOption(Verb verb) =>
        verb.Valued("--encoding", "NAME", "The code page of files that are not Unicode.");

    public static Source Open(Invocation call, string file, string? codePage) =>
        file == "-" ? Source.Read(call.Terminal.In, "<stdin>", codePage) : Source.Load(file, codePage);

    public Model Read(Invocation call, Argument<string> argument)
    {
        string text = call[argument];
        Source source =
            text == "-" || File.Exists(text) || LooksLikePath(text)
                ? Open(call, text, call[encoding])
                : new Source(text, "<argument>");
        try
        {
            var model = Model.Read(source, call.Choice<Notation>(notation));
            return call[from] is null or "left" ? model
                : model.Code is not { } code
                    ? throw new InputException("--from needs code, and this input is in another notation")
                : Model.Of(
                    code,
                    call[from] == "right"
                        ? code.Length
                        : Values.Number(call[from] ?? "", "--from, unless left or right,", -Limits.Counter)
                );
        }
        finally
        {
            call.Warn(source.Warnings);
        }
    }

    private static bool LooksLikePath(string text) =>
        !text.AsSpan().ContainsAny(";=\n\"")
        && (
            NotationDetection.OfExtension(text) is not null
            || Path.GetExtension(text) is ".inseq" or ".txt" or ".tex" or ".json"
            || SlashBetweenNames().IsMatch(text)
        );

    [GeneratedRegex(@"[\w.~][/\\][\w.]")]
    private static partial Regex SlashBetweenNames();
}
