using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins on maps and layouts. A TEC map also stands for its structural bijection on threads.</summary>
internal static class MapFunctions
{
    private const int WidestPower = 100_000;

    /// <summary>What a call of a map or a layout, such as <c>h(X)</c>, is short for.</summary>
    public static BuiltinFunction[] Apply { get; } =
    [
        Function("apply", [F, X], Sort.Code, "The image, also written `f(X)`.", call =>
            call.Get(F).Apply(Argument(call, X))
        ),
        Function(
            "apply",
            [F, P],
            Sort.Thread,
            "The image under the structural bijection of a TEC map, also written `f(P)`.",
            call => BijectionOf(F, call).Apply(Argument(call, P))
        ),
        Function(
            "apply",
            [L, P],
            Sort.Code,
            "The code that the layout makes of the thread, also written as in `three_a_state(P)`.",
            call => call.Get(L).Apply(call.Get(P).Minimal(call.Cancellation))
        ),
    ];

    public static BuiltinFunction Compose { get; } =
        Function("compose", [F, G], Sort.Map, "The map f after g, also written `f o g`.", call =>
            call.Get(F).After(call.Get(G))
        );

    public static Builtin[] All() => [.. OfThePaper(), .. Apply, .. SwapsAndFlips(), .. OnMaps()];

    public static StructuralBijection BijectionOf(Parameter<CodeMap> parameter, Call call)
    {
        CodeMap map = call.Get(parameter);
        return call.Run.Remembered(map, () => StructuralBijection.Of(map) ?? throw NotTec());
    }

    private static InputException NotTec() =>
        new("only a TEC-automorphism or TEC-anti-automorphism has a bijection on threads, and this map is neither");

    private static Builtin[] OfThePaper() =>
        [
            Constant("identity", Sort.Map, "The map that changes nothing.", () => PaperMaps.Identity),
            Constant("rev", Sort.Map, "The reversal of Section 8.", () => PaperMaps.Rev),
            Constant("h", Sort.Map, "The homomorphism of Section 6 that leaves forward actions.", () => PaperMaps.H),
            Constant("h_positive", Sort.Map, "Its variant with positive tests, mended.", () => PaperMaps.HPositive),
            Constant("g", Sort.Map, "The anti-homomorphism of Section 6.", () => PaperMaps.G),
            Constant("three_a_state", Sort.Layout, "The layout of Theorem 3.", () => Layout.Theorem3),
            Constant("three_a_state_minus", Sort.Layout, "The layout of Corollary 1.", () => Layout.Minus),
        ];

    private static Builtin[] SwapsAndFlips() =>
        [
            Function("swap", [A, B], Sort.Map, "The map that exchanges the actions a and b.", Swap),
            Function("swap", [A, B, X], Sort.Code, "The code under that map.", call =>
                PaperMaps.Swap(call.Get(A), call.Get(B)).Apply(Swapped(call, X))
            ),
            Function("swap", [A, B, P], Sort.Thread, "The thread with a and b exchanged.", call =>
                StructuralBijection.Swap(call.Get(A), call.Get(B)).Apply(Swapped(call, P))
            ),
            Function("flip", [A], Sort.Map, "The map that exchanges the positive and negative tests of a.", Flip),
            Function("flip", [A, X], Sort.Code, "The code under that map.", call =>
                PaperMaps.Flip(call.ActionIn(X, A)).Apply(call.Get(X))
            ),
            Function("flip", [A, P], Sort.Thread, "The thread with the replies to a exchanged.", call =>
                StructuralBijection.Flip(call.ActionIn(P, A)).Apply(call.Get(P))
            ),
        ];

    private static Builtin[] OnMaps() =>
        [
            Compose,
            Function("power", [F, N], Sort.Map, "The map fⁿ, which applies f n times.", Power),
            Function("inverse", [F], Sort.Map, "The inverse of a bijective map.", Inverse),
            Function("normal_form", [F], Sort.Map, "A TEC map, built again from rev, flips and swaps.", NormalForm),
            Predicate(
                "is_anti",
                [F],
                "Whether it reverses the order of code, and no map that keeps the order agrees with it.",
                call => call.Get(F).ReversesOrder
            ),
            Predicate("is_bijective", [F], "Whether it is a bijection on code over all actions.", call =>
                call.Get(F).Inverse() is not null
            ),
            Predicate("is_tec", [F], "Whether it is a TEC-automorphism or a TEC-anti-automorphism.", IsTec),
        ];

    private static TModel Argument<TModel>(Call call, Parameter<TModel> model)
        where TModel : class => call.Mapped(model, call.Get(F).NamedActions);

    private static CodeMap Swap(Call call) => PaperMaps.Swap(call.NewAction(A), call.NewAction(B));

    /// <summary>A swap may rename an action to a new one, so the model needs only one of the two.</summary>
    private static TModel Swapped<TModel>(Call call, Parameter<TModel> model)
        where TModel : class
    {
        bool hasB = ValueActions.Of(call.ValueOf(model)).Contains(call.Get(B));
        call.ActionIn(model, hasB ? B : A);
        call.NewAction(hasB ? A : B);
        return call.Mapped(model, [call.Get(A), call.Get(B)]);
    }

    private static CodeMap Flip(Call call) => PaperMaps.Flip(call.Get(A));

    private static CodeMap Power(Call call)
    {
        static int Widest(CodeMap map) =>
            InstructionKinds
                .All.Select(kind => map.General(kind).Count)
                .Concat(map.Special.Values.Select(image => image.Length))
                .Max();

        CodeMap factor = call.Get(F);
        CodeMap power = PaperMaps.Identity;
        for (int times = call.Int(N); times > 0; times--)
        {
            call.Cancellation.ThrowIfCancellationRequested();
            Limits.Require((long)Widest(power) * Widest(factor), WidestPower, "the length of an instruction's image");
            power = factor.After(power);
        }
        return power;
    }

    private static CodeMap Inverse(Call call) =>
        call.Get(F).Inverse()
        ?? throw new InputException("the map does not permute the instructions, so it has no inverse");

    /// <summary>
    /// It is decided by the form of the map, and the paper proves that the TEC maps have just that form.
    /// </summary>
    private static bool IsTec(Call call)
    {
        call.RestsOn(ClaimGrounds.TecMaps);
        return StructuralBijection.Of(call.Get(F)) is not null;
    }

    /// <summary>From the outside in: rev if it is needed, then flips, then swaps.</summary>
    private static CodeMap NormalForm(Call call)
    {
        CodeMap map = call.Get(F).IsAnti ? PaperMaps.Rev : PaperMaps.Identity;
        foreach (StructuralBijection factor in BijectionOf(F, call).Factors())
            map = map.After(factor.Automorphism());
        return map;
    }
}
