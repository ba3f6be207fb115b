using Inseq.Claims;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Inseq.Cli;

/// <summary>What Enter, Tab and Ctrl-D do at the prompt.</summary>
internal sealed class EditorKeys(Session session) : PromptCallbacks
{
    private static readonly KeyPress NewLine = new(
        new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, false, false)
    );
    private static readonly KeyPress Space = new(new ConsoleKeyInfo(' ', ConsoleKey.Spacebar, false, false, false));

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [(new KeyPressPattern(ConsoleModifiers.Control, ConsoleKey.D), LeaveIfEmpty)];

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    ) => Task.FromResult(Meaning(keyPress, text, caret));

    /// <summary>The list opens on Tab alone, so that Enter never completes a name by surprise.</summary>
    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    ) => Task.FromResult(false);

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text,
        int caret,
        TextSpan spanToBeReplaced,
        CancellationToken cancellationToken
    )
    {
        CompletionItem Item(string word)
        {
            FormattedString help = string.Join('\n', ReplHelp.On(word, session).Select(line => line.Trim()));
            return new CompletionItem(word, getExtendedDescription: _ => Task.FromResult(help));
        }

        IEnumerable<string> words = WordsFrom(text[spanToBeReplaced.Start..caret]);
        return Task.FromResult<IReadOnlyList<CompletionItem>>([.. words.Select(Item)]);
    }

    private static Task<KeyPressCallbackResult?> LeaveIfEmpty(string text, int caret, CancellationToken cancellation) =>
        Task.FromResult(text == "" ? new KeyPressCallbackResult("", output: null) : null);

    private KeyPress Meaning(KeyPress key, string text, int caret)
    {
        if (key.ConsoleKeyInfo.Modifiers != ConsoleModifiers.None)
            return key;

        // If more keys are waiting, this one is part of a paste.
        if (key.ConsoleKeyInfo.Key == ConsoleKey.Enter)
            return Console.KeyAvailable || (Entries.NeedsMore(text) && !text.EndsWith('\n')) ? NewLine : key;
        if (key.ConsoleKeyInfo.Key != ConsoleKey.Tab)
            return key;

        string start = new([.. text[..caret].Reverse().TakeWhile(c => char.IsLetterOrDigit(c) || c == '_').Reverse()]);
        if (start == "" && Console.KeyAvailable)
            return Space;
        if (WordsFrom(start).ToArray() is [string only] && only != start)
            return new KeyPress(
                new ConsoleKeyInfo('\0', ConsoleKey.Insert, shift: true, false, false),
                only[start.Length..]
            );
        return key;
    }

    private IEnumerable<string> WordsFrom(string start) =>
        ReplHelp.Words(session).Where(word => word.StartsWith(start, StringComparison.Ordinal));
}
