using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins on PGA terms, with the translations of Section 12.</summary>
internal static class PgaFunctions
{
    public static BuiltinFunction LeftToRight { get; } =
        Function("ltr", [T], Sort.Thread, "The thread of the term.", call => call.Get(T).Thread());

    public static Builtin[] All() =>
        [
            LeftToRight,
            Integer("length", [T], "The number of instructions as it is written.", call => call.Get(T).Length),
            Function("repeat", [T], Sort.Pga, "The repetition T^ω.", call => call.Get(T).Repeated()),
            Function("canonical", [T], Sort.Pga, "The canonical form.", call => call.Get(T).Canonical()),
            Function("embed", [T], Sort.Code, "The translation of PGA into C, from Section 12.", call =>
                Projections.Embed(call.Get(T))
            ),
            Function("p2pga", [X], Sort.Pga, "The translation of C into PGA, from Section 12.", call =>
                Projections.P2Pga(call.Get(X))
            ),
        ];
}
