using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Something that stands for every piece of code, thread or PGA term at once.</summary>
/// <typeparam name="TSymbolic">Its description for Z3.</typeparam>
/// <typeparam name="TValue">What it stands for.</typeparam>
[Experimental(Plumbing.Id)]
public sealed class Unknown<TSymbolic, TValue>
{
    internal Unknown(TSymbolic symbolic, IntTerm size, Func<Solution, Func<BigInteger, string>, TValue> read)
    {
        Symbolic = symbolic;
        Size = size;
        Read = read;
    }

    /// <summary>Its description.</summary>
    public TSymbolic Symbolic { get; }

    /// <summary>Its number of instructions or states.</summary>
    public IntTerm Size { get; }

    /// <summary>
    /// Its value in a solution, given <see cref="Theory.NamesOfActions"/>. The size must fit the memory.
    /// </summary>
    public Func<Solution, Func<BigInteger, string>, TValue> Read { get; }
}

/// <summary>
/// Makes unknowns from functions of which nothing is known. Where such a function gives something that is not allowed,
/// as a jump out of a program, an abort stands in. So every value has a solution, every solution is a value, and Z3
/// needs no quantifier.
/// </summary>
[Experimental(Plumbing.Id)]
public static class Unknowns
{
    private static IntTerm P => IntFunction.Parameter;

    /// <summary>Any code, or any C-program.</summary>
    public static Unknown<SymbolicCode, Code> Code(Theory theory, bool isProgram)
    {
        var raw = new RawCode(theory, kind => true, isProgram);
        return new(raw.Symbolic, raw.Length, (solution, names) => new Code(raw.Read(solution, names)));
    }

    /// <summary>Any PGA term.</summary>
    public static Unknown<SymbolicPga, PgaTerm> Pga(Theory theory)
    {
        var raw = new RawCode(theory, kind => !kind.IsBackward, isProgram: false);
        IntTerm period = theory.NewInteger("period");
        theory.Assume(period.Between(0, raw.Length));

        PgaTerm Read(Solution solution, Func<BigInteger, string> names)
        {
            Instruction[] written = raw.Read(solution, names);
            int repeated = (int)solution.ValueOf(period);
            return new PgaTerm(written[..^repeated], written[^repeated..]);
        }

        return new(new SymbolicPga(raw.Symbolic, period), raw.Length, Read);
    }

    /// <summary>Any linear specification. The minimal one of each regular thread is among them.</summary>
    public static Unknown<SymbolicThread, RegularThread> Thread(Theory theory)
    {
        IntTerm size = NewSize(theory);
        IntFunction deed = theory.NewFunction("any-deed");
        IntFunction action = theory.NewFunction("any-action");
        IntFunction onTrue = theory.NewFunction("any-state");
        IntFunction onFalse = theory.NewFunction("any-state");

        IntTerm Within(IntFunction next) => IntTerm.If(next[P].Between(1, size), next[P], P);
        var atP = SymbolicState.Ending(Deed.Deadlocks, P);
        atP = SymbolicState.If(deed[P].EqualTo((int)Deed.Terminates), SymbolicState.Ending(Deed.Terminates, P), atP);
        atP = SymbolicState.If(
            deed[P].EqualTo((int)Deed.Acts),
            SymbolicState.Acting(Within(onTrue), action[P], Within(onFalse)),
            atP
        );

        RegularThread Read(Solution solution, Func<BigInteger, string> names)
        {
            BigInteger states = solution.ValueOf(size);
            int Next(IntFunction function, int state)
            {
                BigInteger next = solution.ValueOf(function, state);
                return next >= 1 && next <= states ? (int)next : state;
            }

            Move<int> MoveOf(int state)
            {
                BigInteger does = solution.ValueOf(deed, state);
                if (does == (int)Deed.Acts)
                    return Move<int>.Act(
                        Next(onTrue, state),
                        names(solution.ValueOf(action, state)),
                        Next(onFalse, state)
                    );
                return does == (int)Deed.Terminates ? Move<int>.S : Move<int>.D;
            }

            return Unfolding.From(1, MoveOf).Minimal();
        }

        return new(new SymbolicThread(theory, size, start: 1, atP, Landmarks.Of(new object(), size)), size, Read);
    }

    private static IntTerm NewSize(Theory theory)
    {
        IntTerm size = theory.NewInteger("any-size");
        theory.Assume(size.AtLeast(1));
        return size;
    }

    private sealed class RawCode
    {
        private readonly IntFunction kind;
        private readonly IntFunction action;
        private readonly IntFunction counter;
        private readonly Func<InstructionKind, bool> isAllowed;
        private readonly bool isProgram;

        public RawCode(Theory theory, Func<InstructionKind, bool> isAllowed, bool isProgram)
        {
            this.isAllowed = isAllowed;
            this.isProgram = isProgram;
            Length = NewSize(theory);
            kind = theory.NewFunction("any-kind");
            action = theory.NewFunction("any-action");
            counter = theory.NewFunction("any-counter");

            var raw = new SymbolicInstruction(kind[P], action[P], IntTerm.Max(1, counter[P]));
            BoolTerm fits = isProgram ? raw.Is(isAllowed).And(raw.StaysWithin(Length, P)) : raw.Is(isAllowed);
            var atP = new SymbolicInstruction(
                IntTerm.If(fits, raw.Kind, (int)InstructionKind.Abort),
                raw.Action,
                raw.Counter
            );
            Symbolic = new SymbolicCode(theory, Length, atP, Landmarks.Of(this, Length));
        }

        public IntTerm Length { get; }

        public SymbolicCode Symbolic { get; }

        public Instruction[] Read(Solution solution, Func<BigInteger, string> names)
        {
            var instructions = new Instruction[(int)solution.ValueOf(Length)];
            for (int j = 1; j <= instructions.Length; j++)
            {
                Instruction instruction = ReadAt(j, solution, names);
                if (!isProgram || instruction.StaysWithin(instructions.Length, j))
                    instructions[j - 1] = instruction;
            }
            return instructions;
        }

        private Instruction ReadAt(int j, Solution solution, Func<BigInteger, string> names)
        {
            BigInteger number = solution.ValueOf(kind, j);
            InstructionKind read = InstructionKinds.All.FirstOrDefault(each => (int)each == number && isAllowed(each));
            if (read.Acts)
                return Instruction.Acting(read, names(solution.ValueOf(action, j)));
            if (read.IsJump)
                return Instruction.Jump(
                    read.Offset(true) * (int)BigInteger.Clamp(solution.ValueOf(counter, j), 1, Limits.Counter)
                );
            return read == InstructionKind.Terminate ? Instruction.Terminate : Instruction.Abort;
        }
    }
}
