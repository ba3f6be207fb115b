using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Code as a length, and the instruction at each position, in terms of the unknowns of a theory.</summary>
/// <remarks>
/// Invariant: whatever values the unknowns have, the instructions from 1 to the length are those of the code that the
/// same operations give on those values. At other positions they mean nothing.
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class SymbolicCode
{
    /// <summary>Z3 gets a case for each known instruction.</summary>
    private const int LongestKnown = 100;

    private readonly IntFunction kind;
    private readonly IntFunction action;
    private readonly IntFunction counter;
    private readonly IntFunction onTrue;
    private readonly IntFunction onFalse;

    /// <summary>
    /// The code whose instruction at the position <see cref="IntFunction.Parameter"/> is the given one.
    /// </summary>
    internal SymbolicCode(Theory theory, IntTerm length, SymbolicInstruction atP, Landmarks landmarks)
    {
        Theory = theory;
        Length = theory.Named("length", length);
        Landmarks = landmarks;
        kind = theory.Define("kind", atP.Kind);
        action = theory.Define("action", atP.Action);
        counter = theory.Define("counter", atP.Counter);
        onTrue = theory.Define("onward-if-true", atP.Onward(true));
        onFalse = theory.Define("onward-if-false", atP.Onward(false));
    }

    /// <summary>ℓ(X).</summary>
    public IntTerm Length { get; }

    /// <summary>Whether it is a C-program.</summary>
    public BoolTerm IsProgram => Everywhere(position => this[position].StaysWithin(Length, position));

    internal Theory Theory { get; }

    internal Landmarks Landmarks { get; }

    /// <summary>The length, if it is a numeral. Statements about such code need no quantifier.</summary>
    internal int? KnownLength { get; init; }

    private static IntTerm P => IntFunction.Parameter;

    internal SymbolicInstruction this[IntTerm position] =>
        new(kind[position], action[position], counter[position]) { Shortcut = (onTrue[position], onFalse[position]) };

    /// <summary>Code whose instructions are given one by one.</summary>
    /// <exception cref="UndecidedException">They are too many.</exception>
    public static SymbolicCode Of(IEnumerable<Cell> cells, Theory theory)
    {
        Cell[] known = [.. cells.Take(LongestKnown + 1)];
        if (known.Length > LongestKnown)
            throw new UndecidedException(Limits.Exceeded("the length of known code in a law", LongestKnown));

        IEnumerable<int> acting = Enumerable.Range(1, known.Length).Where(position => known[position - 1].Acts);
        Landmarks landmarks = Landmarks.At(acting) with
        {
            Jumps = Cell.Passes(known),
            WrittenJumps = known.Count(cell => cell.Jumps),
        };
        return new SymbolicCode(theory, known.Length, Cell.InRow(known, P - 1), landmarks)
        {
            KnownLength = known.Length,
        };
    }

    /// <summary>Code that is known in full.</summary>
    /// <exception cref="UndecidedException">It is too long.</exception>
    public static SymbolicCode Of(IEnumerable<Instruction> instructions, Theory theory) =>
        Of(instructions.Select(instruction => Cell.Of(instruction, theory)), theory);

    /// <summary>X;Y.</summary>
    public SymbolicCode Concat(SymbolicCode other)
    {
        var atP = SymbolicInstruction.If(P.AtMost(Length), this[P], other[P - Length]);
        return new SymbolicCode(Theory, Length + other.Length, atP, Landmarks.Then(other.Landmarks, Length))
        {
            KnownLength = KnownLength + other.KnownLength,
        };
    }

    /// <summary>The instruction at a position, which must be one of the code's.</summary>
    public SymbolicCode InstructionAt(IntTerm position) =>
        new(Theory, 1, this[position] with { Shortcut = null }, Landmarks.At([1])) { KnownLength = 1 };

    /// <summary>So many copies, which must be one at least. Null unless the length is a numeral.</summary>
    public SymbolicCode? Repeated(IntTerm copies)
    {
        if (KnownLength is not { } length)
            return null;

        Series InEachCopy(Series series) => new(Series.Repeated, series.First, length, copies);
        Landmarks landmarks = Landmarks with { Series = Array.ConvertAll(Landmarks.Series, InEachCopy) };
        return new SymbolicCode(Theory, length * copies, this[(P - 1).Modulo(length) + 1], landmarks);
    }

    /// <summary>The largest counter of a jump, or 0.</summary>
    public IntTerm MaxJump()
    {
        IntTerm CounterAt(IntTerm position) => IntTerm.If(this[position].IsJump, this[position].Counter, 0);

        IntTerm where = Theory.NewInteger("longest-jump");
        IntTerm largest = Theory.Named("max-jump", CounterAt(where));
        Theory.Assume(where.Between(1, IntTerm.Max(1, Length)));
        Theory.Assume(Everywhere(position => CounterAt(position).AtMost(largest)));
        return largest;
    }

    /// <summary>Whether every instruction is of an allowed kind.</summary>
    public BoolTerm HasOnly(Func<InstructionKind, bool> isAllowed) =>
        Everywhere(position => this[position].Is(isAllowed));

    /// <summary>Whether the instructions are the same.</summary>
    public BoolTerm SameAs(SymbolicCode other)
    {
        SymbolicCode shorter = KnownLength is null ? other : this;
        return Length.EqualTo(other.Length).And(shorter.Everywhere(position => this[position].SameAs(other[position])));
    }

    private BoolTerm Everywhere(Func<IntTerm, BoolTerm> holdsAt)
    {
        if (KnownLength is { } length)
            return BoolTerm.All(Enumerable.Range(1, length).Select(position => holdsAt(position)));
        return BoolTerm.AtEachPosition(Length, holdsAt);
    }
}
