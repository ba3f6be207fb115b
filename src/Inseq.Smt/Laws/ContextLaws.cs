using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Laws like Proposition 1: the same unknown code X gives the same thread in two surroundings.</summary>
/// <remarks>
/// <para>
/// Positions count from X's first instruction. From any position, control arrives after the jumps of the surroundings
/// at a position of X, at D, or at something else. If both starts, and both ends of every step of X, come to the same
/// position of X or both to D, then the identity on X's positions is a bisimulation.
/// </para>
/// <para>
/// For example, in |X|_k = |/#k;X|_1 the right side starts at position 0 and arrives at k. A step of X to position 0 is
/// D on the left and arrives at k on the right, so the law is proved for C-programs only.
/// </para>
/// <para>
/// The obligations are sufficient, and not necessary. There is one for the start, and one for each kind of instruction
/// that passes control. Their size is linear in that of the surroundings.
/// </para>
/// </remarks>
[Experimental(Plumbing.Id)]
public static class ContextLaws
{
    private const string LeftArrival = "left";
    private const string RightArrival = "right";

    // The instruction of X that takes a step stands at j. If it is a jump, its counter is k.
    private static readonly IntTerm J = IntTerm.Symbol("j");
    private static readonly IntTerm K = IntTerm.Symbol("k");

    // The values of an arrival that are not positions of X.
    private static readonly IntTerm AtDeadlock = IntTerm.Of(0);
    private static readonly IntTerm Elsewhere = IntTerm.Of(-1);

    /// <summary>The variable for ℓ(X).</summary>
    public static IntTerm Length { get; } = IntTerm.Symbol("len");

    /// <summary>The obligations for: both surroundings give the same thread, for every X.</summary>
    /// <param name="context">Declares <see cref="Length"/>, and the variables of the surroundings.</param>
    /// <param name="isProgram">Whether X is a C-program, so that control never leaves it.</param>
    /// <param name="left">One side of the equation.</param>
    /// <param name="right">The other side.</param>
    public static IReadOnlyList<Obligation> SameThread(
        Assumptions context,
        bool isProgram,
        Surroundings left,
        Surroundings right
    )
    {
        context = context.Declare(J).Declare(K).Assume(IsInX(J).And(K.AtLeast(IntTerm.Of(1))));
        context = DefineArrival(context, LeftArrival, left);
        context = DefineArrival(context, RightArrival, right);

        List<Obligation> obligations = [new("both sides start alike", context, Agree(Start(left), Start(right)))];
        foreach (InstructionKind kind in InstructionKinds.All)
        {
            if (kind.Acts || kind.IsJump)
                obligations.Add(ContinuesAlike(context, kind, isProgram));
        }

        return obligations;
    }

    private static Obligation ContinuesAlike(Assumptions context, InstructionKind kind, bool isProgram)
    {
        IntTerm[] targets = [Target(kind, true), Target(kind, false)];
        BoolTerm isPossible = BoolTerm.Of(true);
        if (isProgram)
            isPossible = BoolTerm.All(targets.Select(IsInX));
        BoolTerm targetsAgree = BoolTerm.All(targets.Select(target => Agree(target, target)));
        string name = $"{Template.Any(kind).Show()} continues alike";
        return new Obligation(name, context, isPossible.Implies(targetsAgree));
    }

    /// <summary>Where an instruction of this kind at j passes control after the reply.</summary>
    private static IntTerm Target(InstructionKind kind, bool reply)
    {
        IntTerm counter = kind.IsJump ? K : IntTerm.Of(1);
        return J + (IntTerm.Of(kind.Offset(reply)) * counter);
    }

    private static IntTerm Start(Surroundings around) => around.Start - IntTerm.Of(around.Before.Count);

    private static BoolTerm IsInX(IntTerm position) => position.Between(IntTerm.Of(1), Length);

    /// <summary>From these positions, the two sides arrive at the same position of X, or both at D.</summary>
    private static BoolTerm Agree(IntTerm onTheLeft, IntTerm onTheRight)
    {
        IntTerm left = IntTerm.Call(LeftArrival, onTheLeft);
        IntTerm right = IntTerm.Call(RightArrival, onTheRight);
        return left.EqualTo(right).And(left.AtLeast(AtDeadlock));
    }

    /// <summary>
    /// Defines where control arrives from p. It follows as many jumps as the surroundings have instructions, and comes
    /// to q. If q is then on a jump, it is in a loop.
    /// </summary>
    private static Assumptions DefineArrival(Assumptions context, string arrival, Surroundings around)
    {
        IntTerm p = IntTerm.Symbol("p");
        IntTerm q = IntTerm.Symbol("q");

        List<(IntTerm, IntTerm)> steps = [];
        List<BoolTerm> observations = [];
        foreach ((IntTerm position, KnownInstruction instruction) in Positioned(around))
        {
            steps.Add((position, p + instruction.Distance));
            if (instruction.IsObservable)
                observations.Add(q.EqualTo(position));
        }

        string follow = $"{arrival}-follow";
        IntTerm afterAllJumps = IntTerm.Iterated(follow, steps.Count, p);
        IntTerm outsideX = IntTerm.If(BoolTerm.Any(observations), Elsewhere, AtDeadlock);
        return context
            .Define(follow, [p], IntTerm.Cases(p, steps, otherwise: p))
            .Define(arrival, [p], IntTerm.Let(q, afterAllJumps, IntTerm.If(IsInX(q), q, outsideX)));
    }

    private static IEnumerable<(IntTerm Position, KnownInstruction Instruction)> Positioned(Surroundings around)
    {
        for (int i = 0; i < around.Before.Count; i++)
            yield return (IntTerm.Of(i + 1 - around.Before.Count), around.Before[i]);
        for (int i = 0; i < around.After.Count; i++)
            yield return (Length + IntTerm.Of(i + 1), around.After[i]);
    }
}
