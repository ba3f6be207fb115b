using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>A PGA term X;Y^ω as the forward code X;Y and the length of Y, which is 0 for a finite term.</summary>
/// <remarks>
/// To bring a position back into the period takes a remainder by an unknown, which Z3 cannot decide. So that is exact
/// for the next two periods, and beyond them it is some position in the period, of which a proof may assume nothing.
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class SymbolicPga
{
    private readonly SymbolicCode written;
    private readonly IntTerm period;
    private readonly IntFunction wrap;

    internal SymbolicPga(SymbolicCode written, IntTerm period)
    {
        Theory theory = written.Theory;
        this.written = written;
        this.period = theory.Named("period", period);

        IntTerm far = theory.NewFunction("far")[P];
        IntTerm wrapped = IntTerm.If(far.Between(Length - this.period + 1, Length), far, Length);
        foreach (int periods in (int[])[2, 1])
            wrapped = IntTerm.If((P - (periods * this.period)).AtMost(Length), P - (periods * this.period), wrapped);
        wrap = theory.Define("wrap", IntTerm.If(P.AtMost(Length).Or(IsFinite), P, wrapped));
    }

    /// <summary>The number of instructions as it is written.</summary>
    public IntTerm Length => written.Length;

    private static IntTerm P => IntFunction.Parameter;

    private BoolTerm IsFinite => period.EqualTo(0);

    /// <summary>A term that is known in full.</summary>
    /// <exception cref="UndecidedException">It is too long.</exception>
    public static SymbolicPga Of(PgaTerm term, Theory theory) =>
        new(SymbolicCode.Of(term.Prefix.Concat(term.Period), theory), term.Period.Count);

    /// <summary>p2pga = F ∘ h, for code that is a C-program.</summary>
    public static SymbolicPga Projection(SymbolicCode program)
    {
        SymbolicCode forward = SymbolicMap.Of(PaperMaps.H).Apply(program);
        SymbolicInstruction source = forward[P];
        BoolTerm jumpsBack = source.Is(kind => kind == InstructionKind.BackwardJump);
        var cell = SymbolicInstruction.If(jumpsBack, SymbolicInstruction.Jump(forward.Length - source.Counter), source);

        // A shortcut of h takes one jump, and goes back just if that does. So F lengthens it as it does the jump.
        IntTerm Onward(bool reply) =>
            source.Onward(reply) + IntTerm.If(source.Onward(reply).Below(0), forward.Length, 0);
        SymbolicInstruction atP = cell with { Shortcut = (Onward(true), Onward(false)) };
        return new SymbolicPga(
            new SymbolicCode(program.Theory, forward.Length, atP, forward.Landmarks),
            forward.Length
        );
    }

    /// <summary>|T|.</summary>
    public SymbolicThread Thread() => SymbolicThread.Of(written, start: 1, target => wrap[target]);

    /// <summary>
    /// The embedding into C: each jump goes to the only copy of the period, and two more repeat that.
    /// </summary>
    public SymbolicCode Embedded()
    {
        SymbolicInstruction source = written[P] with { Shortcut = null };
        var inside = SymbolicInstruction.If(
            source.IsJump,
            SymbolicInstruction.Jump(wrap[P + source.Counter] - P),
            source
        );
        var atP = SymbolicInstruction.If(P.AtMost(Length), inside, SymbolicInstruction.Jump(-period));
        int jumps = written.Landmarks.WrittenJumps + 2;
        Landmarks landmarks = written.Landmarks with { Jumps = jumps, WrittenJumps = jumps };
        return new SymbolicCode(written.Theory, Length + IntTerm.If(IsFinite, 0, 2), atP, landmarks);
    }

    /// <summary>T;U. Nothing follows a repetition.</summary>
    public SymbolicPga Concat(SymbolicPga other)
    {
        SymbolicCode both = written.Concat(other.written);
        var kept = new SymbolicCode(written.Theory, IntTerm.If(IsFinite, both.Length, Length), both[P], both.Landmarks);
        return new SymbolicPga(kept, IntTerm.If(IsFinite, other.period, period));
    }

    /// <summary>T^ω.</summary>
    public SymbolicPga Repeated() => new(written, IntTerm.If(IsFinite, Length, period));

    /// <summary>
    /// Enough for the two to be the same sequence of instructions, but not needed for it: one period is once or twice
    /// the other, and they agree until both have repeated.
    /// </summary>
    public BoolTerm SurelySameAs(SymbolicPga other)
    {
        BoolTerm Divides(IntTerm part, IntTerm whole) => whole.EqualTo(part).Or(whole.EqualTo(2 * part));

        IntTerm last = IntTerm.Max(Length - period, other.Length - other.period) + IntTerm.Max(period, other.period);
        return BoolTerm.All(
            Divides(period, other.period).Or(Divides(other.period, period)),
            IsFinite.Implies(Length.EqualTo(other.Length)),
            BoolTerm.AtEachPosition(last, position =>
                written[wrap[position]].SameAs(other.written[other.wrap[position]])
            )
        );
    }
}
