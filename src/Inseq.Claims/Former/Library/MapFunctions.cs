using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The functions on maps and layouts. A TEC-automorphism also stands for its structural bijection on threads.</summary>
internal static class MapFunctions
{
    public static Builtin[] All() =>
        [
            new("apply(f, X)", Sort.Code, call => call.F.Apply(call.X)),
            new("apply(f, P)", Sort.Thread, call => Bijection(call.F, call.Run).Apply(call.P)),
            new("apply(layout, P)", Sort.Code, call =>
                call.Get<Layout>("layout").Apply(call.P.Minimal(call.Cancellation))
            ),
            new("swap(a, b)", Sort.Map, Swap),
            new("swap(a, b, X)", Sort.Code, call => Swap(call).Apply(call.X)),
            new("swap(a, b, P)", Sort.Thread, call =>
                StructuralBijection.Swap(call.A, call.Get<string>("b")).Apply(call.P)
            ),
            new("flip(a)", Sort.Map, call => PaperMaps.Flip(call.A)),
            new("flip(a, X)", Sort.Code, call => PaperMaps.Flip(call.A).Apply(call.X)),
            new("flip(a, P)", Sort.Thread, call => StructuralBijection.Flip(call.A).Apply(call.P)),
            new("compose(f, g)", Sort.Map, call => call.F.After(call.Get<CodeMap>("g"))),
            new("inverse(f)", Sort.Map, call =>
                call.F.Inverse()
                ?? throw new InputException("the map does not permute the instructions, so it has no inverse")
            ),
            new("is_bijective(f)", Sort.Truth, call => call.F.Inverse() is not null),
            new("is_anti(f)", Sort.Truth, call => call.F.IsAnti),
            new("is_tec(f)", Sort.Truth, call => StructuralBijection.Of(call.F) is not null),
            new("normal_form(f)", Sort.Map, call => NormalForm(call.F, Bijection(call.F, call.Run))),
            new("preserves(f)", Sort.Truth, call => Laws.Commutes(call.F, StructuralBijection.Identity, call.Run)),
            new("preserves(layout)", Sort.Truth, call => Laws.Produces(call.Get<Layout>("layout"), call.Run)),
            new("commutes(f, g)", Sort.Truth, call =>
                Laws.Commutes(call.F, Bijection(call.Get<CodeMap>("g"), call.Run), call.Run)
            ),
            new("keeps_programs(f)", Sort.Truth, call => Laws.KeepsPrograms(call.F, call.Run)),
            new("gives_programs(layout)", Sort.Truth, call => Laws.GivesPrograms(call.Get<Layout>("layout"), call.Run)),
        ];

    private static CodeMap Swap(Arguments call) => PaperMaps.Swap(call.A, call.Get<string>("b"));

    private static StructuralBijection Bijection(CodeMap map, ClaimRun run) =>
        run.Remembered(map, () =>
            StructuralBijection.Of(map)
            ?? throw new InputException(
                "only a TEC-automorphism or TEC-anti-automorphism has a bijection on threads, and this map is neither"
            )
        );

    /// <summary>The map built again from its generators: rev if it is needed, then flips, then swaps.</summary>
    private static CodeMap NormalForm(CodeMap map, StructuralBijection bijection)
    {
        (IReadOnlyList<string> flips, IReadOnlyList<(string A, string B)> swaps) = bijection.NormalForm();
        return flips
            .Select(PaperMaps.Flip)
            .Concat(swaps.Select(swap => PaperMaps.Swap(swap.A, swap.B)))
            .Prepend(new StructuralBijection([], bijection.FlipsOthers).Automorphism())
            .Aggregate(map.IsAnti ? PaperMaps.Rev : PaperMaps.Identity, (outer, inner) => outer.After(inner));
    }
}
