using System.CommandLine;

namespace Inseq.Cli;

/// <summary>An option whose values are the names of an enumeration, in lower case.</summary>
internal sealed class ChoiceOption<T> : Option<string>
    where T : struct, Enum
{
    public ChoiceOption(string name)
        : base(name)
    {
        Words = Values.Words(typeof(T));
        HelpName = string.Join('|', Words);
    }

    /// <summary>The values as they are typed, in the order of the enumeration.</summary>
    public string[] Words { get; }
}
