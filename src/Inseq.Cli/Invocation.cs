using System.CommandLine;
using System.Text.Json;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

/// <summary>One run of a command: its arguments, what it may use, and its one answer.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, bool wantsJson)
{
    private int answers;

    public Terminal Terminal => terminal;

    public bool WantsJson => wantsJson;

    public Effort Effort { get; set; } = new();

    public CancellationToken Cancellation => Effort.Cancellation;

    public bool HasAnswered => answers > 0;

    /// <summary>The result is known and is being written, which a time-out does not cut short.</summary>
    public bool IsConcluding
    {
        get => field || HasAnswered;
        set;
    }

    public string this[Argument<string> argument] => parsed.GetValue(argument) ?? "";

    public string? this[Option<string> option] => parsed.GetValue(option);

    public bool this[Option<bool> option] => parsed.GetValue(option);

    public string[] this[Option<string[]> option] => parsed.GetValue(option) ?? [];

    public string[] this[Argument<string[]> argument] => parsed.GetValue(argument) ?? [];

    /// <summary>Writes the answer as JSON or as text. Only the first answer counts, as a command may still run after it was given up on.</summary>
    public ExitCode Answer(ExitCode code, Action<Utf8JsonWriter> json, Action<TextWriter> text)
    {
        if (Interlocked.Increment(ref answers) > 1)
            return code;
        terminal.ClearProgress();
        if (wantsJson)
            Json.Write(terminal.Out, json);
        else
            text(terminal.Out);
        return code;
    }

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            terminal.Tell(warning);
    }

    public int? Number(Option<string> option, int least = 0) =>
        this[option] is { } text ? Values.Number(text, option.Name, least) : null;

    public TimeSpan? Seconds(Option<string> option) =>
        this[option] is { } text ? Values.Seconds(text, option.Name) : null;

    /// <summary>An option whose values are the names of an enumeration, in lower case.</summary>
    public T? Choice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (this[option] is not { } word)
            return null;
        string[] words = Values.Words<T>();
        return Array.IndexOf(words, word) is >= 0 and var index
            ? Enum.GetValues<T>()[index]
            : throw new InputException(
                $"{option.Name} is one of {string.Join(", ", words)}, not '{word}'{Wording.Suggest(word, words)}"
            );
    }
}
