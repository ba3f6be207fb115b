using System.CommandLine;
using Inseq.Claims;

namespace Inseq.Cli;

/// <summary><c>inseq repl</c>: definitions, expressions and claims, one after another.</summary>
internal sealed class ReplVerb : Verb
{
    private readonly Argument<string[]> files;
    private readonly ClaimOptions checking;

    public ReplVerb()
        : base("repl", "Reads definitions, expressions and claims, and answers each.")
    {
        files = Positionals("FILE", "Files of claims whose definitions to start with.");
        checking = new ClaimOptions(this);
    }

    public override string Example => "--claim-timeout 10";

    protected override string[] AnswerFields => [];

    public override ExitCode Run(Invocation call)
    {
        CheckOptions options = checking.Read(call) with { MakesWitnesses = true };
        var session = new Session(checking.CodePage(call));
        foreach (string path in call[files])
            call.Warn(session.Import(path));

        var dialogue = new Dialogue(call, session, options);
        Terminal terminal = call.Terminal;
        if (!terminal.IsInteractive || call.WantsJson)
            return call.End(dialogue.Hold(Entries.Of(Entries.TextsOf(terminal.In, beforeRead: () => { }))));

        terminal.Out.WriteLine(ReplHelp.Greeting);
        terminal.Out.Flush();
        using LineEditor? editor = terminal.ObeysEscapes && LineEditor.FitsTerminal ? new LineEditor(session) : null;
        if (editor is null)
            dialogue.Hold(Entries.Of(Entries.TextsOf(terminal.In, () => ShowPrompt(terminal))));
        else
            dialogue.Hold(editor.Texts().SelectMany(text => Entries.Of([text])));

        // Whoever has typed a mistake has seen its message.
        return call.End(call.Cancellation.IsCancellationRequested ? ExitCode.Unknown : ExitCode.Yes);
    }

    private static void ShowPrompt(Terminal terminal)
    {
        terminal.Out.Write(ReplHelp.Prompt);
        terminal.Out.Flush();
    }
}
