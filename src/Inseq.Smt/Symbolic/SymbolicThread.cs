using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// A thread as a machine whose states are the integers from 1 to its size, in terms of the unknowns of a theory. A
/// state is D, is S, does an action, or jumps, which is a step that the thread does not show. Every other integer is D.
/// </summary>
[Experimental(Plumbing.Id)]
public sealed class SymbolicThread
{
    private const int MostKnownStates = 50;

    private readonly IntFunction deed;
    private readonly IntFunction action;
    private readonly IntFunction onTrue;
    private readonly IntFunction onFalse;

    /// <summary>The machine whose state <see cref="IntFunction.Parameter"/> is the given one.</summary>
    internal SymbolicThread(Theory theory, IntTerm size, IntTerm start, SymbolicState atP, Landmarks landmarks)
    {
        Theory = theory;
        Size = theory.Named("size", size);
        Start = theory.Named("start", start);
        Landmarks = landmarks;
        deed = theory.Define("deed", IntTerm.If(Has(P), atP.Deed, (int)Deed.Deadlocks));
        action = theory.Define("action", atP.Action);
        onTrue = theory.Define("on-true", atP.OnTrue);
        onFalse = theory.Define("on-false", atP.OnFalse);
    }

    /// <summary>The number of its states, with those that are not reached, jump, or equal others.</summary>
    public IntTerm Size { get; }

    internal Theory Theory { get; }

    internal IntTerm Start { get; }

    internal Landmarks Landmarks { get; }

    private static IntTerm P => IntFunction.Parameter;

    internal SymbolicState this[IntTerm state] => new(deed[state], action[state], onTrue[state], onFalse[state]);

    /// <summary>|X|_j, by Table 1.</summary>
    public static SymbolicThread Of(SymbolicCode code, IntTerm start) => Of(code, start, target => target);

    /// <summary>A thread that is known in full.</summary>
    /// <exception cref="UndecidedException">It is too large.</exception>
    public static SymbolicThread Of(RegularThread thread, Theory theory)
    {
        if (thread.StateCount > MostKnownStates)
            throw new UndecidedException(Limits.Exceeded("the size of a known thread in a law", MostKnownStates));

        var atP = SymbolicState.Ending(Deed.Deadlocks, P);
        foreach (int state in thread.Vertices)
        {
            var known = SymbolicState.Ending(thread.IsTerminated(state) ? Deed.Terminates : Deed.Deadlocks, P);
            if (thread.Action(state) is { } name)
                known = SymbolicState.Acting(
                    thread.Next(state, true) + 1,
                    theory.Action(name),
                    thread.Next(state, false) + 1
                );
            atP = SymbolicState.If(P.EqualTo(state + 1), known, atP);
        }

        var landmarks = Landmarks.At(thread.Vertices.Where(thread.Acts).Select(state => state + 1));
        return new SymbolicThread(theory, thread.StateCount, start: 1, atP, landmarks);
    }

    /// <summary>P ⊴ a ⊵ Q. The root comes first, then the states of P, and then those of Q.</summary>
    public static SymbolicThread Postconditional(SymbolicThread left, IntTerm action, SymbolicThread right)
    {
        IntTerm beforeRight = 1 + left.Size;
        var root = SymbolicState.Acting(left.Shifted(left.Start, 1), action, right.Shifted(right.Start, beforeRight));
        var later = SymbolicState.If(P.AtMost(beforeRight), left.ShiftedState(1), right.ShiftedState(beforeRight));
        Landmarks landmarks = Landmarks.At([1]).Then(left.Landmarks, 1).Then(right.Landmarks, beforeRight);
        return new SymbolicThread(
            left.Theory,
            beforeRight + right.Size,
            start: 1,
            SymbolicState.If(P.EqualTo(1), root, later),
            landmarks
        );
    }

    /// <summary>aⁿ ∘ P, for an n that is not negative.</summary>
    /// <param name="prefix">The action a.</param>
    /// <param name="times">The number n.</param>
    /// <param name="knownTimes">The same, if it is a numeral.</param>
    public SymbolicThread After(IntTerm prefix, IntTerm times, int? knownTimes)
    {
        IntTerm ownStart = Shifted(Start, times);
        IntTerm next = IntTerm.If(P.Below(times), P + 1, ownStart);
        var atP = SymbolicState.If(P.AtMost(times), SymbolicState.Acting(next, prefix, next), ShiftedState(times));

        Landmarks prefixes = Landmarks.Of(Series.Repeated, times);
        if (knownTimes is { } count and <= MostKnownStates)
            prefixes = Landmarks.At(Enumerable.Range(1, count));
        IntTerm start = IntTerm.If(times.AtLeast(1), 1, ownStart);
        return new SymbolicThread(Theory, times + Size, start, atP, prefixes.Then(Landmarks, times));
    }

    /// <summary>
    /// The thread of code in which control comes to another position than the one that it is sent to.
    /// </summary>
    internal static SymbolicThread Of(SymbolicCode code, IntTerm start, Func<IntTerm, IntTerm> wrap)
    {
        SymbolicInstruction instruction = code[P];
        BoolTerm terminates = instruction.Is(kind => kind == InstructionKind.Terminate);
        IntTerm ending = IntTerm.If(terminates, (int)Deed.Terminates, (int)Deed.Deadlocks);
        IntTerm deed = IntTerm.If(
            instruction.Acts,
            (int)Deed.Acts,
            IntTerm.If(instruction.IsJump, (int)Deed.Jumps, ending)
        );
        IntTerm Next(bool reply) => wrap(P + instruction.Onward(reply));

        var atP = new SymbolicState(deed, instruction.Action, Next(true), Next(false));
        return new SymbolicThread(code.Theory, code.Length, start, atP, code.Landmarks);
    }

    internal BoolTerm Has(IntTerm state) => state.Between(1, Size);

    /// <summary>A state's number behind so many others. What is no state stays none.</summary>
    private IntTerm Shifted(IntTerm state, IntTerm shift) => IntTerm.If(Has(state), state + shift, 0);

    private SymbolicState ShiftedState(IntTerm shift)
    {
        SymbolicState own = this[P - shift];
        return own with { OnTrue = Shifted(own.OnTrue, shift), OnFalse = Shifted(own.OnFalse, shift) };
    }
}
