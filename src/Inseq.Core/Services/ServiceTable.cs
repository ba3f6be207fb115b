namespace Inseq.Core;

/// <summary>What a <see cref="Service"/> does with each method in each state. State 0 is the initial one.</summary>
internal abstract class ServiceTable
{
    public abstract int StateCount { get; }

    public abstract IReadOnlyList<string> Methods { get; }

    public virtual IReadOnlyList<string> StateNames => [];

    public virtual IReadOnlyList<ServiceVariable> Variables => [];

    public virtual IReadOnlyList<ServiceRule> Rules => [];

    /// <summary>The clauses, spelt so that they read back.</summary>
    public abstract IEnumerable<string> Clauses { get; }

    public abstract ServiceEntry Entry(int state, string method);

    public virtual int ValueOf(int state, int variable) => throw new ArgumentOutOfRangeException(nameof(variable));
}

/// <summary>A reply with the next state, a wait, or the lack of the method, in four bytes.</summary>
internal readonly record struct ServiceEntry
{
    /// <summary>For an answer, twice the next state, plus 1 if the reply is true.</summary>
    private readonly int code;

    private ServiceEntry(int code) => this.code = code;

    public static ServiceEntry Lack => new(-1);

    public static ServiceEntry Wait => new(-2);

    public (bool Reply, int Next)? Answer
    {
        get
        {
            if (code < 0)
                return null;
            return (code % 2 == 1, code / 2);
        }
    }

    public static ServiceEntry Answering(bool reply, int next) => new((2 * next) + (reply ? 1 : 0));
}
