namespace Inseq.Tests.Generated;

/// <summary>What a value rests on, from the strongest to the weakest.</summary>
internal enum Evidence
{
    Proof,
    Enumeration,
    Sample,
}

internal enum Truth
{
    False,
    True,
    Unknown,
}

/// <summary>A value of any sort, with its evidence. The data of a statement is a <see cref="Truth"/>.</summary>
internal sealed record Value(object Data, Evidence Evidence = Evidence.Proof)
{
    public static Value Unknown { get; } = new(Truth.Unknown);

    public bool IsTrue => Data is Truth.True;

    public bool IsFalse => Data is Truth.False;

    public bool IsUnknown => Data is Truth.Unknown;

    public bool IsRefuted => IsFalse && Evidence != Evidence.Sample;

    public static Value Statement(bool holds) => new(holds ? Truth.True : Truth.False);

    public Value NoStrongerThan(Evidence evidence)
    {
        if (IsUnknown || evidence <= Evidence)
            return this;
        return this with { Evidence = evidence };
    }

    public Value Negated()
    {
        if (IsUnknown)
            return this;
        return Statement(IsFalse).NoStrongerThan(Evidence);
    }

    /// <summary>The truth of a statement that a computation goes on from.</summary>
    public bool Decided()
    {
        if (IsUnknown || Evidence == Evidence.Sample)
            throw new UnsettledException();
        return IsTrue;
    }
}
