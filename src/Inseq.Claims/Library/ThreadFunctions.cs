using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins on threads.</summary>
internal static class ThreadFunctions
{
    private static readonly Parameter<Truth> Reply = new("reply", Sort.Statement);

    public static BuiltinFunction Post { get; } =
        Function(
            "post",
            [P, A, Q],
            Sort.Thread,
            "The postconditional composition P ⊴ a ⊵ Q, also written `P <\\| a \\|> Q`.",
            call => ThreadAlgebra.Postconditional(call.Get(P), call.NewAction(A), call.Get(Q))
        );

    public static BuiltinFunction Power { get; } =
        Function("power", [A, N, P], Sort.Thread, "The thread aⁿ ∘ P, also written `a^n o P`.", Prefixed);

    public static Builtin[] All() =>
        [
            Constant("S", Sort.Thread, "Termination.", () => RegularThread.S),
            Constant("D", Sort.Thread, "Deadlock.", () => RegularThread.D),
            Post,
            Power,
            Function("pi", [N, P], Sort.Thread, "The approximation π_n(P).", call =>
                call.Get(P).Pi(call.Int(N), call.Cancellation)
            ),
            Function("after", [P, Reply], Sort.Thread, "What P does after its first action gets the reply.", After),
            Integer("states", [P], "The number of residuals.", call => Minimal(call).StateCount),
            Predicate("is_finite", [P], "Whether it is a finite thread.", call => call.Get(P).IsFinite()),
            Predicate("has_an", [P, A, N], "Whether it has the a-n-property.", call =>
                AnProperty.Depth(call.Get(P), call.ActionIn(P, A)) == call.Int(N, least: 1)
            ),
            Function("specification", [P], Sort.Thread, "The solution of the equations that are written for P.", call =>
                RegularThread.Parse(Minimal(call).ToString())
            ),
        ];

    private static RegularThread Minimal(Call call) => call.Get(P).Minimal(call.Cancellation);

    private static RegularThread Prefixed(Call call)
    {
        RegularThread last = call.Get(P);
        string action = call.NewAction(A);

        // The states of P keep their numbers from 0 on, and the n actions before it get the negative ones.
        Move<int> MoveOf(int state)
        {
            if (state < 0)
                return Move<int>.Act(state + 1, action, state + 1);
            return Move<int>.Of(last, state, next => next);
        }

        return Unfolding.From(-call.Int(N, most: Limits.States), MoveOf, call.Cancellation);
    }

    private static RegularThread After(Call call)
    {
        RegularThread thread = call.Get(P);
        return thread.Residual(thread.Next(0, call.Decided(Reply)));
    }
}
