using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>The command line: finds the command, and hands it to a <see cref="Supervisor"/>.</summary>
internal static class Program
{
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
            new VerifyVerb(),
        ];

    public static ExitCode Run(string[] args, Terminal terminal, CancellationToken interrupt)
    {
        Verb[] verbs = Verbs();
        var root = new RootCommand("A verification workbench for instruction sequences and threads.");
        foreach (Verb each in verbs)
            root.Add(each);

        // Code may start with a slash, a minus or an at sign, so none of those may be taken for anything else.
        root.Directives.Clear();
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Aliases.Remove("/h");
        help.Aliases.Remove("/?");
        ParseResult parsed = root.Parse(
            args is [] ? ["--help"] : args,
            new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );

        var verb = parsed.CommandResult.Command as Verb;
        var call = new Invocation(parsed, terminal, args.Contains("--json"));
        if (parsed.Action is not (null or ParseErrorAction))
        {
            parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    ProcessTerminationTimeout = null,
                }
            );
            terminal.Out.Write(verb is null ? "" : $"Example:\n  inseq {verb.Name} {verb.Example}\n");
            return Supervisor.Guard(call, () => ExitCode.Yes);
        }

        string? misuse = Misuse(args, parsed, verb, verbs);
        return misuse is null && verb is not null
            ? Supervisor.Run(verb, call, interrupt)
            : Supervisor.Guard(call, () =>
                throw new InputException($"{misuse} (see inseq {(verb is null ? "" : verb.Name + " ")}--help)")
            );
    }

    private static int Main(string[] args)
    {
        // The first signal asks for the best result so far. A second one ends the process.
        using var interrupt = new CancellationTokenSource();
        void OnSignal(PosixSignalContext signal)
        {
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }

        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
        return (int)Run(args, Terminal.OfProcess(), interrupt.Token);
    }

    private static string? Misuse(string[] args, ParseResult parsed, Verb? verb, Verb[] verbs)
    {
        if (verb is null)
            return args[0].StartsWith('-')
                ? "a command comes first"
                : $"unknown command '{args[0]}'{Wording.Suggest(args[0], verbs.Select(each => each.Name))}";
        string[] known = [.. verb.Options.SelectMany(option => option.Aliases.Append(option.Name))];
        string? stray = args.TakeWhile(arg => arg != "--")
            .Where(arg => arg is ['-', '-', >= 'a' and <= 'z', ..])
            .Select(arg => arg.Split('=')[0])
            .FirstOrDefault(name =>
                !known.Contains(name)
                && !verb.Options.Any(option =>
                    parsed
                        .GetResult(option)
                        ?.Tokens.Any(token => token.Value.StartsWith(name, StringComparison.Ordinal)) == true
                )
            );
        return stray is not null ? $"unknown option {stray}{Wording.Suggest(stray, known)}"
            : parsed.UnmatchedTokens is [var extra, ..]
                ? $"'{extra}' is one argument too many; code with spaces needs single quotes"
            : parsed.Errors is [var error, ..]
                ? (
                    error.SymbolResult
                        is System.CommandLine.Parsing.ArgumentResult { Tokens: [], Argument.Name: var name }
                        ? $"{name} is missing"
                        : error.Message.TrimEnd('.')
                )
            : null;
    }
}
