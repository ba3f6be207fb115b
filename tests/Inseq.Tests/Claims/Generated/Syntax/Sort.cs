namespace Inseq.Tests.Generated;

/// <summary>
/// The type of an expression. A fragment is a piece of syntax, such as one instruction of a literal, which can be
/// neither named nor passed to a function.
/// </summary>
internal sealed record Sort(string Name, bool IsFragment = false, Sort Element = null)
{
    public static readonly Sort Statement = new("statement");
    public static readonly Sort Number = new("number");
    public static readonly Sort Action = new("action");
    public static readonly Sort Code = new("code");
    public static readonly Sort Thread = new("thread");
    public static readonly Sort Pga = new("pga");
    public static readonly Sort Map = new("map");
    public static readonly Sort Layout = new("layout");

    /// <summary>A place where an action is expected, so that any bare name may stand there.</summary>
    public static readonly Sort AnyName = new("any_name", IsFragment: true);

    /// <summary>An action, or a parameter whose argument is any bare name.</summary>
    public static readonly Sort Spliceable = new("spliceable", IsFragment: true);

    /// <summary>The place of an action inside a literal.</summary>
    public static readonly Sort Slot = new("slot", IsFragment: true);

    /// <summary>A positive number inside a literal.</summary>
    public static readonly Sort Counter = new("counter", IsFragment: true);

    /// <summary>A number that is likely to be small enough for the size of a domain.</summary>
    public static readonly Sort Size = new("size", IsFragment: true);

    public static readonly Sort Instruction = new("instruction", IsFragment: true);
    public static readonly Sort Block = new("block", IsFragment: true);
    public static readonly Sort Clause = new("clause", IsFragment: true);
    public static readonly Sort Formula = new("formula", IsFragment: true);

    private static readonly Sort[] Values = [Statement, Number, Action, Code, Thread, Pga, Map, Layout];
    private static readonly Sort[] Fragments =
    [
        AnyName,
        Spliceable,
        Slot,
        Counter,
        Size,
        Instruction,
        Block,
        Clause,
        Formula,
    ];

    public static Sort Named(string name) => Values.Concat(Fragments).Single(sort => sort.Name == name);

    public Sort Domain() => new($"domain of {Name}", Element: this);

    /// <summary>A list of a value of this sort and one of another. Those of a tally end in a number.</summary>
    public Sort RowWith(Sort second) => new($"row of {Name} and {second.Name}");

    public override string ToString() => Name;
}
