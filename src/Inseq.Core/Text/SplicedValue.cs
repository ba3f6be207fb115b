using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Inseq.Core;

/// <summary>What a <see cref="Splice"/> puts into a literal.</summary>
[Experimental(Plumbing.Id)]
public abstract record SplicedValue
{
    private SplicedValue() { }

    /// <summary>The value as an error names it.</summary>
    internal abstract string Description { get; }

    /// <summary>An integer: a counter or a power, or digits in a name or a longer number.</summary>
    /// <param name="Value">The integer. In braces it may be negative only as a factor in a map or a layout.</param>
    public sealed record Number(BigInteger Value) : SplicedValue
    {
        internal override string Description => $"the spliced number {Value.ToString(CultureInfo.InvariantCulture)}";
    }

    /// <summary>An action, or a part of a longer name.</summary>
    /// <param name="Name">The action's name, without quotes.</param>
    public sealed record Action(string Name) : SplicedValue
    {
        internal override string Description => $"the spliced action {ActionName.Quote(Name)}";
    }

    /// <summary>A piece of code, which stands where an instruction could.</summary>
    /// <param name="Code">Its instructions, whose counters stay as they are.</param>
    public sealed record Piece(Code Code) : SplicedValue
    {
        internal override string Description => "spliced code";
    }

    /// <summary>A thread, which stands where the name of a state could.</summary>
    /// <param name="Value">The thread. Its states are apart from those of the literal, whatever their names.</param>
    public sealed record Thread(RegularThread Value) : SplicedValue
    {
        internal override string Description => "a spliced thread";
    }
}
