namespace Inseq.Claims;

/// <summary>The content of a statement's value: it holds, it fails, or that is unknown.</summary>
internal abstract record Truth
{
    public static Truth True { get; } = new Holds();

    public static Truth False { get; } = new Fails();

    /// <summary>The counterexample or witness that decided it, from the outermost variable in.</summary>
    public Assignment[] Case { get; init; } = [];

    public Exhibits Exhibits { get; init; }

    public static Truth Of(bool holds) => holds ? True : False;

    public static Truth Of(bool holds, Exhibits exhibits)
    {
        if (holds)
            return new Holds { Exhibits = exhibits };
        return new Fails { Exhibits = exhibits };
    }

    public abstract Truth Negated();

    public sealed record Holds : Truth
    {
        public override Truth Negated() => new Fails { Case = Case, Exhibits = Exhibits };
    }

    public sealed record Fails : Truth
    {
        public override Truth Negated() => new Holds { Case = Case, Exhibits = Exhibits };
    }

    public sealed record Unknown(string Reason) : Truth
    {
        public override Truth Negated() => this;
    }
}

/// <summary>A variable, by the name that the user gave it, and its value in one case.</summary>
internal sealed record Assignment(string Variable, Value Value);
