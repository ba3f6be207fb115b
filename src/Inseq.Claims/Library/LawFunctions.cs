using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins that state a law about a map or a layout, for code and threads of all sizes.</summary>
internal static class LawFunctions
{
    public static Builtin[] All() =>
        [
            Statement(
                "preserves",
                [F],
                "`ltr(X) == ltr(f(X))` for all code, with `rtl` on the right for an antimap.",
                call => new CommutingLaw(call.Get(F), StructuralBijection.Identity)
            ),
            Statement(
                "commutes",
                [F, G],
                "As `preserves(f)`, with the bijection of the TEC map g applied to the left side.",
                call => new CommutingLaw(call.Get(F), MapFunctions.BijectionOf(G, call))
            ),
            Statement(
                "keeps_programs",
                [F],
                "The image of every C-program is a C-program.",
                call => new KeepingProgramsLaw(call.Get(F))
            ),
            Statement(
                "preserves",
                [L],
                "For every thread, the layout's code has that thread.",
                call => new ProducingLaw(call.Get(L))
            ),
            Statement(
                "gives_programs",
                [L],
                "For every thread, the layout's code is a C-program.",
                call => new GivingProgramsLaw(call.Get(L))
            ),
        ];

    private static BuiltinFunction Statement(string name, Parameter[] parameters, string help, Func<Call, Law> lawOf)
    {
        Truth Decide(Call call)
        {
            Value<Truth> decided = lawOf(call).Decide(call.Run);
            call.RestsOn(decided.Support);
            return decided.Content;
        }

        return Function(name, parameters, Sort.Statement, help, Decide);
    }
}
