using System.CommandLine;
using System.CommandLine.Help;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>The command line: finds the command, and hands it to the <see cref="Supervisor"/>.</summary>
internal static class Program
{
    /// <summary>Every command, in the order of the help.</summary>
    public static Verb[] Verbs() =>
        [
            new ExtractVerb(),
            new EqualVerb(),
            new RunVerb(),
            new ConvertVerb(),
            new ApplyVerb(),
            new ShortestVerb(),
            new PsiVerb(),
            new CountVerb(),
            new PropertyVerb(),
            new JumpsVerb(),
            new CheckVerb(),
            new EvalVerb(),
            new ReplVerb(),
            new PromelaVerb(),
            new HoaVerb(),
            new VerifyVerb(),
        ];

    public static ExitCode Run(string[] args, Terminal terminal, CancellationToken interrupt)
    {
        if (args.Length == 0)
            args = ["--help"];
        Verb[] verbs = Verbs();
        ParseResult parsed = Parse(args, verbs);
        var call = new Invocation(parsed, terminal, wantsJson: args.Contains("--json"));

        if (AsksAboutProgram(args))
            return Supervisor.Guard(call, () => WriteHelpOrVersion(args, terminal));
        if (Array.Find(verbs, each => each.Name == args[0]) is not Verb verb)
            return Refuse(call, Misuse.OfCommand(args[0], verbs), "inseq --help");

        var words = new CommandWords(verb, args[1..]);
        if (words.AsksForHelp)
            return Supervisor.Guard(call, () => WriteHelpOrVersion([verb.Name, CommandWords.Help], terminal));
        string? misuse = words.Fault ?? Misuse.OfArguments(parsed, verb);
        if (misuse is not null)
            return Refuse(call, misuse, $"inseq {verb.Name} --help");
        return Supervisor.Run(verb, call, interrupt);
    }

    private static int Main(string[] args)
    {
        using var draftRemoval = new DraftRemoval();
        using var signals = new StopSignals();
        return (int)Run(args, Terminal.OfProcess(signals.CtrlC), signals.Interrupt);
    }

    /// <summary>Whether the words ask for help or the version, before any command and in place of one.</summary>
    private static bool AsksAboutProgram(string[] args) =>
        args switch
        {
            [CommandWords.Help, ..] or ["--version"] or ["--version", "--json" or CommandWords.Help] => true,
            [_] or [_, _] => CommandWords.IsShortHelp(args[0]),
            _ => false,
        };

    /// <summary>The parser is not told of help, which <see cref="CommandWords"/> tells apart from code.</summary>
    private static ParseResult Parse(string[] args, Verb[] verbs)
    {
        RootCommand root = Root(verbs);
        root.Options.Clear();
        return ParseLiterally(root, args);
    }

    private static RootCommand Root(Verb[] verbs)
    {
        var root = new RootCommand("A verification workbench for instruction sequences and threads.");
        foreach (Verb verb in verbs)
            root.Add(verb);

        // These two are code.
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Aliases.Remove("/h");
        help.Aliases.Remove("/?");
        return root;
    }

    /// <summary>Code may start with a minus, a bracket or an at sign, so none of those has a meaning here.</summary>
    private static ParseResult ParseLiterally(RootCommand root, string[] args)
    {
        root.Directives.Clear();
        var configuration = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        return root.Parse(args, configuration);
    }

    private static ExitCode WriteHelpOrVersion(string[] args, Terminal terminal)
    {
        ParseResult parsed = ParseLiterally(Root(Verbs()), args);
        var configuration = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            ProcessTerminationTimeout = null,
        };
        parsed.Invoke(configuration);
        if (parsed.CommandResult.Command is Verb verb)
        {
            terminal.Out.WriteLine("Example:");
            terminal.Out.WriteLine($"  inseq {verb.Name} {verb.Example}");
        }

        return ExitCode.Yes;
    }

    private static ExitCode Refuse(Invocation call, string misuse, string helpCommand) =>
        Supervisor.Guard(call, () => throw new InputException($"{misuse} (see {helpCommand})"));
}
