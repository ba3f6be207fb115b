using Inseq.Claims;
using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace Inseq.Cli;

/// <summary>The prompt on a terminal, with its history. PrettyPrompt does the editing.</summary>
internal sealed class LineEditor : IDisposable
{
    private const int LeastColumns = 20;
    private const int LeastRows = 3;

    private readonly Prompt prompt;

    public LineEditor(Session session)
    {
        var tab = new KeyPressPatterns(new KeyPressPattern(ConsoleKey.Tab));
        var keys = new KeyBindings(triggerCompletionList: tab);
        var configuration = new PromptConfiguration(keys, prompt: ReplHelp.Prompt);
        prompt = new Prompt(HistoryFile(), new EditorKeys(session), new KeyByKeyConsole(), configuration);
    }

    /// <summary>A terminal that does not know its size, as in some containers, cannot be drawn on.</summary>
    public static bool FitsTerminal => Console.BufferWidth >= LeastColumns && Console.WindowHeight >= LeastRows;

    /// <summary>What is typed, up to Ctrl-D. Ctrl-C drops the text at hand.</summary>
    public IEnumerable<string> Texts()
    {
        while (true)
        {
            PromptResult typed = prompt.ReadLineAsync().GetAwaiter().GetResult();
            if (typed is KeyPressCallbackResult)
                yield break;
            if (typed.IsSuccess)
                yield return typed.Text;
        }
    }

    /// <summary>Waits until the history is saved.</summary>
    public void Dispose() => prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();

    /// <summary>Null if it cannot be written. The history then lasts until the prompt is left.</summary>
    private static string? HistoryFile()
    {
        string data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        if (data == "")
            return null;

        try
        {
            string path = Path.Combine(Directory.CreateDirectory(Path.Combine(data, "inseq")).FullName, "history");
            File.AppendAllText(path, "");
            return path;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>
    /// PrettyPrompt takes keys that come at once for a paste, and never submits that. But they also come so over a slow
    /// line, or when typed during a computation. <see cref="EditorKeys"/> deals with pastes instead.
    /// </summary>
    private sealed class KeyByKeyConsole : SystemConsole, IConsole
    {
        bool IConsole.KeyAvailable => false;

        /// <summary>
        /// To ask the terminal would stall every key where it gives no answer, as under <c>expect</c>.
        /// </summary>
        int IConsole.CursorTop => 0;
    }
}
