using System.CommandLine;

namespace Inseq.Cli;

/// <summary>A command, with the options that all have. Values are taken as text, so that their errors read like the others.</summary>
internal abstract class Verb : Command
{
    private readonly string[] fields;

    /// <summary>The fields are those of the command's JSON, which are null when it has no answer.</summary>
    protected Verb(string name, string description, string example, params string[] fields)
        : base(name, description)
    {
        (Example, this.fields) = (example, fields);
        Flag("--json", "Write one JSON object.");
        Timeout = Valued("--timeout", "SECONDS", "Stop after this long, with the best result so far.");
        Jobs = Valued("--jobs", "N", "Use this many cores; by default all.");
    }

    public string Example { get; }

    public Option<string> Timeout { get; }

    public Option<string> Jobs { get; }

    public abstract ExitCode Run(Invocation call);

    public ExitCode Unknown(Invocation call, string reason) =>
        call.Answer(
            ExitCode.Unknown,
            json =>
            {
                Array.ForEach(fields, json.WriteNull);
                json.WriteString("reason", reason);
            },
            text => text.WriteLine($"unknown: {reason}")
        );

    public Argument<string> Positional(string name, string description, bool optional = false)
    {
        var argument = new Argument<string>(name)
        {
            Description = description,
            Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
        };
        Add(argument);
        return argument;
    }

    public Option<string> Valued(string name, string value, string description) =>
        Added(new Option<string>(name) { HelpName = value, Description = description });

    public Option<string> Choice<T>(string name, string description)
        where T : struct, Enum => Valued(name, string.Join('|', Values.Words<T>()), description);

    protected Option<bool> Flag(string name, string description) =>
        Added(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    protected Option<string[]> Repeated(string name, string value, string description) =>
        Added(new Option<string[]>(name) { HelpName = value, Description = description });

    private Option<T> Added<T>(Option<T> option)
    {
        Add(option);
        return option;
    }
}
