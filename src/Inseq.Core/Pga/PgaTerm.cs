namespace Inseq.Core;

/// <summary>
/// A PGA-program (Appendix A) in the form X or X;Y^ω. Its primitive instructions are held as the forward
/// C-instructions, with the abort instruction for #0.
/// </summary>
public sealed class PgaTerm : IEquatable<PgaTerm>
{
    private readonly Instruction[] prefix;
    private readonly Instruction[] period;

    internal PgaTerm(IEnumerable<Instruction> prefix, IEnumerable<Instruction> period)
    {
        (this.prefix, this.period) = ([.. prefix], [.. period]);
        Limits.Require(Length, Limits.Instructions, "the number of instructions");
    }

    /// <summary>What is executed once.</summary>
    public IReadOnlyList<Instruction> Prefix => prefix;

    /// <summary>What repeats forever after that; empty for a finite sequence.</summary>
    public IReadOnlyList<Instruction> Period => period;

    internal int Length => prefix.Length + period.Length;

    /// <summary>Reads the <c>pga</c> notation.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static PgaTerm Parse(string text) => PgaNotation.Read(new Scanner(new Source(text)));

    /// <summary>P;Q. Nothing follows a repetition.</summary>
    public PgaTerm Concat(PgaTerm other) => period.Length > 0 ? this : new(prefix.Concat(other.prefix), other.period);

    /// <summary>P^ω.</summary>
    public PgaTerm Repeated() => period.Length > 0 ? this : new([], prefix);

    /// <summary>The term for the same instruction sequence that has the shortest period and the shortest prefix.</summary>
    public PgaTerm Canonical()
    {
        if (period.Length == 0)
            return this;
        int n = Enumerable
            .Range(1, period.Length)
            .First(d => period.Length % d == 0 && period.AsSpan(d).SequenceEqual(period.AsSpan(0, period.Length - d)));
        int kept = prefix.Length;
        while (kept > 0 && prefix[kept - 1] == this[kept - 1 + n])
            kept--;
        return new PgaTerm(prefix[..kept], Enumerable.Range(kept, n).Select(i => this[i]));
    }

    /// <summary>|P|. Running off a finite sequence is D, and so is an endless chain of jumps.</summary>
    public RegularThread Thread() => Unfolding.From(0, i =>
        {
            if (i >= Length)
                return Move<int>.D;
            Instruction u = this[i];
            Move<int> move =
                u.Acts ? Move<int>.Act(Wrap(i + u.Offset(true)), u.Action, Wrap(i + u.Offset(false)))
                : u.IsJump ? Move<int>.Silent(Wrap(i + u.Counter))
                : u == Instruction.Terminate ? Move<int>.S
                : Move<int>.D;
            return move with { Position = i + 1 };
        });

    /// <summary>Whether the terms denote the same sequence of primitive instructions.</summary>
    public bool Equals(PgaTerm? other) =>
        other?.Canonical() is { } theirs
        && Canonical() is var ours
        && ours.prefix.AsSpan().SequenceEqual(theirs.prefix)
        && ours.period.AsSpan().SequenceEqual(theirs.period);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PgaTerm);

    /// <inheritdoc/>
    public override int GetHashCode() => Canonical().period.Aggregate(Canonical().Length, HashCode.Combine);

    /// <summary>The term in the <c>pga</c> notation.</summary>
    public override string ToString() => PgaNotation.Write(this);

    /// <summary>The instruction at an index of the unrolled sequence, from 0.</summary>
    internal Instruction this[int index] => index < prefix.Length ? prefix[index] : period[Wrap(index) - prefix.Length];

    /// <summary>The first index from which the unrolled sequence goes on as it does from this one.</summary>
    internal int Wrap(int index) =>
        index < Length || period.Length == 0 ? index : prefix.Length + ((index - prefix.Length) % period.Length);
}
