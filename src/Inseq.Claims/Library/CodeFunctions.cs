using System.Numerics;
using Inseq.Core;
using Inseq.Search;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins on code. The one that the binder needs has a property.</summary>
internal static class CodeFunctions
{
    private const int MostReplies = 10_000;

    private static readonly Parameter<Code> Y = new("Y", Sort.Code);
    private static readonly Parameter<Interval> Replies = new("replies", Sort.Number);

    public static BuiltinFunction LeftToRight { get; } =
        Function("ltr", [X], Sort.Thread, "The thread from the left end.", call => call.Get(X).LeftToRight());

    public static Builtin[] All() =>
        [
            LeftToRight,
            Function("rtl", [X], Sort.Thread, "The thread from the right end.", call => call.Get(X).RightToLeft()),
            Function("at", [X, J], Sort.Thread, "The thread from position j, which is D outside the code.", ThreadAt),
            Integer("length", [X], "The number of instructions.", call => call.Get(X).Length),
            Integer("max_jump", [X], "The largest counter of a jump, or 0.", call => call.Get(X).MaxJump),
            Integer("tests", [X, A], "The number of test instructions for the action a.", Tests),
            Predicate("is_program", [X], "Whether it is a C-program.", call => call.Get(X).IsProgram),
            Predicate("is_forward", [X], "Whether it has no backward basic or test instruction.", call =>
                IsIn(InstructionKindSet.Forward, call.Get(X))
            ),
            Predicate("is_minus", [X], "Whether it is in C⁻.", call => IsIn(InstructionKindSet.Minus, call.Get(X))),
            Predicate("has_an", [X, A, N], "Whether it has the a-n-property from some position.", HasAnProperty),
            Function(
                "congruent",
                [X, Y],
                Sort.Statement,
                "Whether putting Y for X in any code keeps the thread from every position. "
                    + "If not, a [context](congruence.md) shows it.",
                Congruent
            ),
            Function("instruction", [X, J], Sort.Code, "The instruction at position j.", InstructionAt),
            Function(
                "jump",
                [K],
                Sort.Code,
                "A jump over k positions. It goes backward if k is negative, and is `#` if k is 0.",
                call => new Code([Instruction.Jump(call.Int(K, least: -Limits.Counter))])
            ),
            Function("repeat", [X, N], Sort.Code, "n copies of the code.", Repeat),
            Integer(
                "position_after",
                [X, J, N, Replies],
                "The position that is reached from j after n replies, or 0 if there is none. "
                    + "The replies are the binary digits of a number, from the lowest.",
                PositionAfter
            ),
        ];

    private static RegularThread ThreadAt(Call call) =>
        call.Get(X).At((int)BigInteger.Clamp(call.BigInt(J), 0, int.MaxValue));

    private static BigInteger Tests(Call call)
    {
        string action = call.ActionIn(X, A);
        return call.Get(X).Instructions.Count(instruction => instruction.Kind.IsTest && instruction.Action == action);
    }

    private static bool IsIn(InstructionKindSet kinds, Code code) => new InstructionSet { Kinds = kinds }.Allows(code);

    private static bool HasAnProperty(Call call)
    {
        int n = call.Int(N, least: 1);
        return AnProperty.Depths(call.Get(X), call.ActionIn(X, A), call.Cancellation).Contains(n);
    }

    /// <summary>A context is replayed, so only a yes rests on the criterion.</summary>
    private static Truth Congruent(Call call)
    {
        Code x = call.Get(X);
        Code y = call.Get(Y);
        CodeContext? context = Congruence.SeparatingContext(x, y, call.Cancellation);
        if (context is null or { CanBeBuilt: false })
            call.RestsOn(ClaimGrounds.CongruenceCriterion);
        if (context is null)
            return Truth.True;

        var shown = Exhibits.Of(() => new Exhibit("this context tells them apart", [$"{context}"]));
        if (context.CanBeBuilt)
        {
            shown = shown
                .Then(Exhibits.Of(() => RunIn(context, x, y, "with the first in it")))
                .Then(Exhibits.Of(() => RunIn(context, y, x, "with the second")));
        }
        return Truth.Of(false, shown);
    }

    private static Exhibit RunIn(CodeContext context, Code piece, Code other, string caption)
    {
        Code whole = context.Around(piece);
        bool[] replies = Separation.ShortestRun(whole.LeftToRight(), context.Around(other).LeftToRight()) ?? [];
        return Exhibit.Of($"{caption}, {ValueText.Brief(Computed.Value(whole))}", Run.Of(whole.LeftToRight(), replies));
    }

    private static Code InstructionAt(Call call)
    {
        Code code = call.Get(X);
        return new Code([code[call.Int(J, least: 1, most: code.Length)]]);
    }

    private static Code Repeat(Call call)
    {
        Code code = call.Get(X);
        int copies = call.Int(N, least: 1, most: Limits.Instructions / code.Length);
        return new Code(Enumerable.Repeat(code, copies).SelectMany(copy => copy.Instructions));
    }

    private static BigInteger PositionAfter(Call call)
    {
        RegularThread thread = call.Get(X).At(call.Int(J));
        BigInteger digits = call.BigInt(Replies);
        IEnumerable<int> steps = Enumerable.Range(0, call.Int(N, most: MostReplies));
        var run = Run.Of(thread, steps.Select(step => !(digits >> step).IsEven));
        return thread.Position(run.End) ?? 0;
    }
}
