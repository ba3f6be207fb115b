using System.CommandLine;
using System.Text.RegularExpressions;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>How every command reads an INPUT: a file, standard input, or the text itself.</summary>
internal sealed partial class InputOptions
{
    public const string Help = "A file, - for standard input, or the text itself.";

    public const string StandardInput = "-";

    /// <summary>What messages call text that was given on the command line.</summary>
    public const string ArgumentName = "<argument>";

    private readonly ChoiceOption<Notation> notation;
    private readonly Option<string> from;
    private readonly Option<string> encoding;

    /// <summary>Adds the options to the command.</summary>
    public InputOptions(Verb verb)
    {
        notation = verb.Choice<Notation>("--as", "The input's notation; by default from its extension or content.");
        from = verb.Valued("--from", "left|right|N", "Where code starts; by default on the left.");
        encoding = EncodingOption(verb);
    }

    public static Option<string> EncodingOption(Verb verb) =>
        verb.Valued("--encoding", "NAME", "The code page of files that are not Unicode.");

    /// <summary>Reads a file, or standard input.</summary>
    public static Source Open(Invocation call, string file, string? codePage)
    {
        if (file == StandardInput)
            return Source.Read(call.Terminal.In, "<stdin>", codePage);
        return Source.Load(file, codePage);
    }

    public string? CodePage(Invocation call) => call[encoding];

    public Model Read(Invocation call, Argument<string> argument)
    {
        Source source = SourceOf(call, call[argument]);
        try
        {
            var model = Model.Read(source, call.Choice(notation));
            return StartedFrom(model, call[from] ?? "left");
        }
        finally
        {
            // A warning may explain an error, so it is shown in either case.
            call.Warn(source.Warnings);
        }
    }

    private static Model StartedFrom(Model model, string start)
    {
        if (start == "left")
            return model;
        if (model.Code is null)
            throw new InputException("--from needs code, and this input is in another notation");
        if (start == "right")
            return Model.Of(model.Code, model.Code.Length);

        int position = Values.Number(start, "--from, unless left or right,", least: -Limits.Counter);
        return Model.Of(model.Code, position);
    }

    /// <summary>A mistyped path should be reported as a missing file, and not as malformed code.</summary>
    private static bool LooksLikePath(string text)
    {
        if (text.AsSpan().ContainsAny(";=\n\""))
            return false;
        return NotationDetection.OfExtension(text) is not null
            || Path.GetExtension(text) is ".inseq" or ".txt" or ".tex" or ".json"
            || SlashBetweenNames().IsMatch(text);
    }

    [GeneratedRegex(@"[\w.~][/\\][\w.]")]
    private static partial Regex SlashBetweenNames();

    private Source SourceOf(Invocation call, string argument)
    {
        if (argument == StandardInput || File.Exists(argument) || LooksLikePath(argument))
            return Open(call, argument, call[encoding]);
        return new Source(argument, ArgumentName);
    }
}
