namespace Inseq.Core;

/// <summary>A piece of code: a finite, non-empty sequence of C-instructions. Positions count from 1.</summary>
public sealed class Code : IEquatable<Code>
{
    private readonly Instruction[] instructions;

    /// <summary>The concatenation of the instructions.</summary>
    /// <exception cref="InputException">There are none, or more than the limit.</exception>
    public Code(IEnumerable<Instruction> instructions)
    {
        this.instructions = CopyUpToLimit(instructions);
        Limits.Require(Length, Limits.Instructions, "the number of instructions");
        if (Length == 0)
            throw new InputException("code holds at least one instruction");
    }

    private Code(Instruction[] instructions) => this.instructions = instructions;

    /// <summary>ℓ(X), the number of instructions.</summary>
    public int Length => instructions.Length;

    /// <summary>The instructions from left to right.</summary>
    public IReadOnlyList<Instruction> Instructions => instructions;

    /// <summary>Whether this is a C-program (Definition 1): no instruction passes control outside it.</summary>
    public bool IsProgram
    {
        get
        {
            for (int j = 1; j <= Length; j++)
            {
                if (!this[j].StaysWithin(Length, j))
                    return false;
            }
            return true;
        }
    }

    /// <summary>The least k for which this code is in C_k.</summary>
    public int MaxJump => instructions.Max(instruction => instruction.Counter);

    /// <summary>The instruction at a position.</summary>
    public Instruction this[int position] => instructions[position - 1];

    /// <summary>Reads the <c>code</c> notation.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Code Parse(string text) => CodeNotation.Read(new Scanner(new Source(text)));

    /// <summary>Whether an instruction stands at the position, that is, whether it is from 1 to ℓ(X).</summary>
    public bool Has(int position) => position >= 1 && position <= Length;

    /// <summary>X;Y.</summary>
    public Code Concat(Code other)
    {
        Instruction[] both = Blank((long)Length + other.Length);
        instructions.CopyTo(both, 0);
        other.instructions.CopyTo(both, Length);
        return Owning(both);
    }

    /// <summary>|X|→, the thread from the leftmost instruction.</summary>
    public RegularThread LeftToRight() => At(1);

    /// <summary>|X|←, the thread from the rightmost instruction.</summary>
    public RegularThread RightToLeft() => At(Length);

    /// <summary>|X|_j, which is D for a position outside the code.</summary>
    public RegularThread At(int position) => Extraction.From(this, position);

    /// <summary>Whether the instructions are the same, which is more than having the same thread.</summary>
    public bool Equals(Code? other) => other is not null && instructions.AsSpan().SequenceEqual(other.instructions);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Code);

    /// <inheritdoc/>
    public override int GetHashCode() => instructions.Aggregate(0, HashCode.Combine);

    /// <summary>The code in the <c>code</c> notation.</summary>
    public override string ToString() => string.Join(';', instructions);

    /// <summary>Room for code of that length, if it is within the limit.</summary>
    internal static Instruction[] Blank(long length) =>
        new Instruction[Limits.Require(length, Limits.Instructions, "the number of instructions")];

    /// <summary>Takes over an array that is not empty and that nobody changes afterwards, without a copy.</summary>
    internal static Code Owning(Instruction[] instructions) => new(instructions);

    /// <summary>Stops one instruction past the limit, so that even an endless sequence is refused.</summary>
    private static Instruction[] CopyUpToLimit(IEnumerable<Instruction> instructions)
    {
        // Without Take, a collection is copied in one piece.
        if (instructions.TryGetNonEnumeratedCount(out int count) && count <= Limits.Instructions)
            return [.. instructions];
        return [.. instructions.Take(Limits.Instructions + 1)];
    }
}
