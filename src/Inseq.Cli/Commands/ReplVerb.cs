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

    public override string Example => "models/families.inseq";

    protected override string[] AnswerFields => [];

    public override ExitCode Run(Invocation call)
    {
        CheckOptions options = checking.Read(call);
        var session = new Session(checking.CodePage(call));
        foreach (string path in call[files])
            call.Warn(session.Import(path));

        var dialogue = new Dialogue(call, session, options);
        if (!call.Terminal.IsInteractive || call.WantsJson || !LineEditor.FitsTerminal)
            return call.End(dialogue.Hold(Entries.Of(Entries.LinesOf(call.Terminal.In))));

        call.Terminal.Out.WriteLine(ReplHelp.Greeting);
        call.Terminal.Out.Flush();
        using var editor = new LineEditor(session);
        ExitCode code = dialogue.Hold(editor.Texts().SelectMany(Entries.In));

        // Whoever has typed a mistake has seen its message.
        return call.End(call.Cancellation.IsCancellationRequested ? code : ExitCode.Yes);
    }
}
