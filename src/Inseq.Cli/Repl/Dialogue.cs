using System.Text.RegularExpressions;
using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;

namespace Inseq.Cli;

/// <summary>Answers the entries of a prompt. Neither an error nor Ctrl-C ends more than the entry at hand.</summary>
internal sealed partial class Dialogue(Invocation call, Session session, CheckOptions options)
{
    private static readonly string[] Commands = [":help", ":names", ":load", ":format", ":quit"];

    /// <summary>The ways in which the entries have gone wrong, from the gravest to the lightest.</summary>
    private static readonly ExitCode[] Troubles = [ExitCode.BadInput, ExitCode.No, ExitCode.Unknown];

    private readonly HashSet<ExitCode> met = [];
    private readonly Lock gate = new();
    private CancellationTokenSource? computation;
    private TableFormat format = TableFormat.Text;
    private int entryCount;

    private Terminal Terminal => call.Terminal;

    /// <summary>Goes on until the entries end or one says so. The exit code is what <c>check</c> would give.</summary>
    public ExitCode Hold(IEnumerable<string> entries)
    {
        Terminal.CtrlC.Take(StopComputation);
        foreach (string entry in entries)
        {
            string[] words = AsCommand(entry.Trim()).Split(' ', 2, StringSplitOptions.TrimEntries);
            if (words is [":quit" or ":q" or ":exit"])
                break;

            Attempt(entry, words);
            Terminal.Out.Flush();
            if (call.Cancellation.IsCancellationRequested)
                return ExitCode.Unknown;
        }
        return Troubles.FirstOrDefault(met.Contains, ExitCode.Yes);
    }

    /// <summary>People type help and exit out of habit. Those are names like any other once they are defined.</summary>
    private string AsCommand(string entry)
    {
        Match habit = HabitualCommand().Match(entry);
        string word = habit.Groups["word"].Value;
        if (!habit.Success || session.Describe(word) is not null)
            return entry;
        return $":{(word == "?" ? "help" : word)} {habit.Groups["subject"].Value}".Trim();
    }

    private void Attempt(string entry, string[] words)
    {
        try
        {
            if (words[0].StartsWith(':'))
                Obey(words[0], words.ElementAtOrDefault(1) ?? "");
            else
                Answer(entry);
        }
        catch (InputException error)
        {
            met.Add(ExitCode.BadInput);
            Terminal.Note([error.Message]);
            if (call.WantsJson)
                new ErrorReport(error).WriteJson(Terminal.Out);
        }
    }

    private void Obey(string command, string argument)
    {
        switch (command)
        {
            case ":help" or ":h" or ":?":
                Say(argument == "" ? ReplHelp.General() : ReplHelp.On(argument, session));
                break;
            case ":names":
                Say(session.DefinedNames.Select(session.Describe).OfType<string>());
                break;
            case ":load":
                call.WarnAgain(session.Import(argument.Trim('"')));
                break;
            case ":format":
                format = (TableFormat)Values.IndexOfWord(argument, "the format", Values.Words(typeof(TableFormat)));
                break;
            default:
                throw new InputException($"there is no command {command}{Wording.Suggest(command, Commands)}");
        }
    }

    private void Say(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (call.WantsJson)
                Terminal.Tell(line);
            else
                Terminal.Out.WriteLine(line);
        }
    }

    private void Answer(string text)
    {
        entryCount++;
        Entry entry = session.Read(new Source(text, $"<entry {entryCount}>"));
        call.WarnAgain(entry.Warnings);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(call.Cancellation);
        Watch(stop);
        try
        {
            Effort effort = call.Effort with { Cancellation = stop.Token };
            foreach ((int index, ClaimResult result) in entry.Answer(options, effort).Index())
            {
                Terminal.ClearProgress();
                call.WarnAgain(result.Warnings.Except(entry.Warnings));
                Show(result, isClaim: index < entry.ClaimCount, [.. entry.Warnings.Union(result.Warnings)]);
                if (result.Verdict == Verdict.Unknown && !stop.IsCancellationRequested)
                    met.Add(ExitCode.Unknown);
            }
        }
        finally
        {
            Watch(null);
        }
    }

    private void Show(ClaimResult result, bool isClaim, string[] warnings)
    {
        if (isClaim && result.IsMet == false)
            met.Add(ExitCode.No);

        var value = new ValueReport(result, format, headings: []);
        if (call.WantsJson)
        {
            Report report = isClaim ? new ClaimsReport([result]) : value;
            report.WriteJson(Terminal.Out, warnings, errors: []);
        }
        else if (isClaim)
        {
            new ClaimListing(Terminal.Out, Terminal.Palette) { ExplainsAll = true }.Write(result);
        }
        else
        {
            value.WriteText(Terminal.Out);
            Terminal.Note(value.Notes);
        }
    }

    private void Watch(CancellationTokenSource? current)
    {
        lock (gate)
            computation = current;
    }

    private void StopComputation()
    {
        lock (gate)
            computation?.Cancel();
    }

    [GeneratedRegex(@"^(?<word>help\b|quit$|exit$|\?)\s*\(?(?<subject>\w*)\)?$")]
    private static partial Regex HabitualCommand();
}
