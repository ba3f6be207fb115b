namespace Inseq.Core;

/// <summary>
/// A PGA-program (Appendix A) in the form X or X;Y^ω, where X is the prefix and Y the period. Its primitive
/// instructions are held as the forward C-instructions, with the abort instruction for #0.
/// </summary>
public sealed class PgaTerm : IEquatable<PgaTerm>
{
    private readonly Instruction[] prefix;
    private readonly Instruction[] period;

    /// <summary>The term X;Y^ω, or X if the period is empty.</summary>
    /// <exception cref="ArgumentException">An instruction goes backward.</exception>
    /// <exception cref="InputException">There are more instructions than the limit.</exception>
    public PgaTerm(IEnumerable<Instruction> prefix, IEnumerable<Instruction> period)
    {
        this.prefix = [.. prefix];
        this.period = [.. period];
        Limits.Require(Length, Limits.Instructions, "the number of instructions");
        RequireForward(this.prefix, nameof(prefix));
        RequireForward(this.period, nameof(period));
    }

    /// <summary>What is executed once.</summary>
    public IReadOnlyList<Instruction> Prefix => prefix;

    /// <summary>What repeats forever after that; empty for a finite sequence.</summary>
    public IReadOnlyList<Instruction> Period => period;

    /// <summary>The number of instructions as the term is written, with the period counted once.</summary>
    public int Length => prefix.Length + period.Length;

    private bool Repeats => period.Length > 0;

    /// <summary>The instruction at an index of the unrolled sequence, from 0.</summary>
    internal Instruction this[int index]
    {
        get
        {
            if (index < prefix.Length)
                return prefix[index];
            return period[Wrap(index) - prefix.Length];
        }
    }

    /// <summary>Reads the <c>pga</c> notation.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static PgaTerm Parse(string text) => PgaNotation.Read(new Scanner(new Source(text)));

    /// <summary>P;Q. Nothing follows a repetition.</summary>
    public PgaTerm Concat(PgaTerm other)
    {
        if (Repeats)
            return this;
        return new PgaTerm(prefix.Concat(other.prefix), other.period);
    }

    /// <summary>P^ω.</summary>
    public PgaTerm Repeated()
    {
        if (Repeats)
            return this;
        return new PgaTerm([], prefix);
    }

    /// <summary>
    /// The term for the same instruction sequence that has the shortest period and the shortest prefix. That of
    /// <c>c;b;(a;b;a;b)^w</c> is <c>c;(b;a)^w</c>.
    /// </summary>
    public PgaTerm Canonical()
    {
        if (!Repeats)
            return this;

        // The repetition can start one instruction earlier if that instruction comes again one period later.
        int n = ShortestPeriod();
        int start = prefix.Length;
        while (start > 0 && this[start - 1] == this[start - 1 + n])
            start--;

        IEnumerable<Instruction> shortened = Enumerable.Range(start, n).Select(i => this[i]);
        return new PgaTerm(prefix[..start], shortened);
    }

    /// <summary>|P|. Running off a finite sequence is D, and so is an endless chain of jumps.</summary>
    public RegularThread Thread() => Unfolding.From(0, MoveAt);

    /// <summary>Whether the terms denote the same sequence of primitive instructions.</summary>
    public bool Equals(PgaTerm? other)
    {
        if (other is null)
            return false;

        PgaTerm ours = Canonical();
        PgaTerm theirs = other.Canonical();
        return ours.prefix.AsSpan().SequenceEqual(theirs.prefix) && ours.period.AsSpan().SequenceEqual(theirs.period);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PgaTerm);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        PgaTerm canonical = Canonical();
        return canonical.period.Aggregate(canonical.Length, HashCode.Combine);
    }

    /// <summary>The term in the <c>pga</c> notation.</summary>
    public override string ToString() => PgaNotation.Write(this);

    /// <summary>The index in the written term that an index of the unrolled sequence comes round to.</summary>
    internal int Wrap(int index)
    {
        if (index < Length || !Repeats)
            return index;
        return prefix.Length + ((index - prefix.Length) % period.Length);
    }

    private static void RequireForward(Instruction[] instructions, string parameter)
    {
        foreach (Instruction instruction in instructions)
        {
            if (instruction.Kind.IsBackward)
                throw new ArgumentException($"PGA has no backward instruction such as {instruction}.", parameter);
        }
    }

    /// <summary>The length of the shortest sequence of which the period is a power.</summary>
    private int ShortestPeriod()
    {
        ReadOnlySpan<Instruction> whole = period;
        for (int n = 1; n < whole.Length; n++)
        {
            if (whole.Length % n == 0 && whole[n..].SequenceEqual(whole[..^n]))
                return n;
        }
        return whole.Length;
    }

    private Move<int> MoveAt(int index)
    {
        if (index >= Length)
            return Move<int>.D;
        return MoveOf(this[index], index) with { Position = index + 1 };
    }

    private Move<int> MoveOf(Instruction instruction, int index)
    {
        if (instruction.Acts)
        {
            int onTrue = Wrap(index + instruction.Offset(true));
            int onFalse = Wrap(index + instruction.Offset(false));
            return Move<int>.Act(onTrue, instruction.Action, onFalse);
        }

        if (instruction.IsJump)
            return Move<int>.Silent(Wrap(index + instruction.Counter));
        if (instruction.Kind == InstructionKind.Terminate)
            return Move<int>.S;
        return Move<int>.D;
    }
}
