namespace Inseq.Claims;

/// <summary>What an answer rests on, from the strongest to the weakest.</summary>
internal enum Evidence
{
    Proof,
    Enumeration,
    Sample,
}

/// <summary>The value of a statement: true, false or unknown, with its evidence and what shows it.</summary>
internal sealed record Truth(bool? Value, Evidence Evidence = Evidence.Proof)
{
    /// <summary>Why it is unknown.</summary>
    public string Reason { get; private init; } = "";

    /// <summary>The counterexample or witness that decided it, from the outermost variable in.</summary>
    public IEnumerable<(string Variable, object Value)> Case { get; init; } = [];

    /// <summary>Built only if they are shown.</summary>
    public IEnumerable<Exhibit> Exhibits { get; init; } = [];

    public static Truth operator !(Truth truth) => truth with { Value = !truth.Value };

    public static Truth Unknown(string reason) => new((bool?)null) { Reason = reason };

    /// <summary>Whether it is false on more than the say of a sample.</summary>
    public bool IsRefuted => Value == false && Evidence != Evidence.Sample;

    public Truth NoStrongerThan(Evidence evidence) => evidence > Evidence ? this with { Evidence = evidence } : this;

    /// <summary>One false side is enough, and the better supported one is taken. The right is not evaluated if the left is refuted.</summary>
    public Truth And(Func<Truth> right)
    {
        if (Value == false && Evidence == Evidence.Proof)
            return this;
        Truth other = Value == false ? Attempt(right) : right();
        return other.Value == false && (Value != false || other.Evidence < Evidence) ? other
            : Value != true ? this
            : other.Value is null ? other
            : other.NoStrongerThan(Evidence) with
            {
                Case = Case.Concat(other.Case),
                Exhibits = Exhibits.Concat(other.Exhibits),
            };
    }

    /// <summary>The left may be a guard for the right, so a side that is tried only for better evidence may fail.</summary>
    private static Truth Attempt(Func<Truth> side)
    {
        try
        {
            return side();
        }
        catch (Exception e) when (e is Core.InputException or OperationCanceledException)
        {
            return Unknown(e.Message);
        }
    }
}
