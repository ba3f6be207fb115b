using Inseq.Core;

namespace Inseq.Cli;

/// <summary>The values of <c>--names</c>.</summary>
internal enum Naming
{
    Written,
    Numbers,
    Positions,
}

internal static class Namings
{
    public static ChoiceOption<Naming> Option(Verb verb) =>
        verb.Choice<Naming>("--names", "Call the states as they were written, P0, P1, …, or by their positions.");

    public static ThreadNames For(this Naming? naming, RegularThread thread) =>
        naming switch
        {
            Naming.Numbers => ThreadNames.Numbers,
            Naming.Positions when thread.Vertices.All(state => thread.Position(state) is null) && thread.Acts(0) =>
                throw new InputException("--names positions needs instructions, and the input is a thread"),
            Naming.Positions => ThreadNames.Positions(thread),
            _ => ThreadNames.Written(thread),
        };
}
