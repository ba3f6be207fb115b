using System.CommandLine;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>
/// A command, with the options that all have. It reads its options, calls the library, and answers with a
/// <see cref="Report"/>.
/// </summary>
/// <remarks>
/// The parser takes every value as text, and <see cref="Invocation"/> converts it, so that a bad value reads like any
/// other error. Help lists the arguments and options in the order in which the constructor declares them.
/// </remarks>
internal abstract class Verb : Command
{
    protected Verb(string name, string description)
        : base(name, description)
    {
        Flag("--json", "Write one JSON object.");
        Timeout = Valued("--timeout", "SECONDS", "Stop after this long, with the best result so far.");
        Jobs = Valued("--jobs", "N", "Use this many cores; by default all.");
        Strict = Flag("--strict", "Exit with 2 if there is a warning.");
    }

    /// <summary>Arguments that the help shows, as they are typed in a shell.</summary>
    public abstract string Example { get; }

    public Option<string> Timeout { get; }

    public Option<string> Jobs { get; }

    public Option<bool> Strict { get; }

    /// <summary>The JSON fields that a script can count on. They are null when the command has no answer.</summary>
    protected abstract string[] AnswerFields { get; }

    public abstract ExitCode Run(Invocation call);

    public virtual ExitCode Unknown(Invocation call, string reason) =>
        call.Answer(ExitCode.Unknown, new UnknownReport(reason, AnswerFields));

    public Option<string> Valued(string name, string valueName, string description)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = description };
        Add(option);
        return option;
    }

    public Option<string[]> Repeated(string name, string valueName, string description)
    {
        var option = new Option<string[]>(name) { HelpName = valueName, Description = description };
        Add(option);
        return option;
    }

    public ChoiceOption<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var option = new ChoiceOption<T>(name) { Description = description };
        Add(option);
        return option;
    }

    /// <summary>The exit code for an answer that is yes, no or unknown.</summary>
    protected static ExitCode ExitCodeOf(bool? answer) =>
        answer switch
        {
            true => ExitCode.Yes,
            false => ExitCode.No,
            null => ExitCode.Unknown,
        };

    protected Option<bool> Flag(string name, string description)
    {
        var option = new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero };
        Add(option);
        return option;
    }

    protected Argument<string> Positional(string name, string description) =>
        AddArgument<string>(name, description, ArgumentArity.ExactlyOne);

    protected Argument<string> OptionalPositional(string name, string description) =>
        AddArgument<string>(name, description, ArgumentArity.ZeroOrOne);

    protected Argument<string[]> Positionals(string name, string description) =>
        AddArgument<string[]>(name, description, ArgumentArity.ZeroOrMore);

    private Argument<T> AddArgument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Add(argument);
        return argument;
    }
}
