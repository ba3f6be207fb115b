using Inseq.Core;
using static Inseq.Smt.Term;

namespace Inseq.Smt;

/// <summary>
/// |U;X;V|_j for unknown code X. Each instruction around X is the term for its jump's distance, 0 if it aborts, or null
/// if it acts or terminates.
/// </summary>
internal sealed record Surroundings(IReadOnlyList<string?> Before, IReadOnlyList<string?> After, string Start);

/// <summary>
/// Laws like Proposition 1: the same unknown code gives the same thread in two surroundings. Positions count from X's
/// first instruction. If both starts, and both ends of every step of X, come to the same position of X or both to D,
/// then the identity on X's positions is a bisimulation. The obligations are sufficient, and not necessary.
/// </summary>
internal static class ContextLaws
{
    /// <summary>The constant for ℓ(X).</summary>
    public const string Length = "len";

    public static IReadOnlyList<Obligation> SameThread(
        string context,
        bool isProgram,
        Surroundings left,
        Surroundings right
    )
    {
        context +=
            Integers("j", "k")
            + $"(assert (and (<= 1 j {Length}) (>= k 1)))\n"
            + Arrival("left", left)
            + Arrival("right", right);
        static string Agree(string p, string q) => $"(and (= (left {p}) (right {q})) (>= (left {p}) 0))";

        Obligation Step(InstructionKind kind)
        {
            string[] targets =
            [
                .. new[] { true, false }.Select(reply =>
                    $"(+ j (* {Of(kind.Offset(reply))} {(kind.IsJump ? "k" : "1")}))"
                ),
            ];
            string premise = And(isProgram ? targets.Select(target => $"(<= 1 {target} {Length})") : []);
            return new Obligation(
                $"{Template.Any(kind).Show()} continues alike",
                context,
                $"(=> {premise} {And(targets.Select(target => Agree(target, target)))})"
            );
        }

        return
        [
            new Obligation(
                "both sides start alike",
                context,
                Agree($"(- {left.Start} {left.Before.Count})", $"(- {right.Start} {right.Before.Count})")
            ),
            .. InstructionKinds.All.Where(kind => kind.Acts || kind.IsJump).Select(Step),
        ];
    }

    /// <summary>Defines where control arrives from p: a position of X, 0 for D, or -1 for anything else.</summary>
    private static string Arrival(string name, Surroundings around)
    {
        (string Position, string? Distance)[] cells =
        [
            .. around.Before.Select((distance, i) => (Of(i + 1 - around.Before.Count), distance)),
            .. around.After.Select((distance, i) => ($"(+ {Length} {i + 1})", distance)),
        ];
        string shows = Or(cells.Where(cell => cell.Distance is null).Select(cell => $"(= q {cell.Position})"));
        return $"""
            (define-fun {name}-follow ((p Int)) Int {Cases(
                "p",
                [.. cells.Select(cell => (cell.Position, $"(+ p {cell.Distance ?? "0"})"))],
                "p"
            )})
            (define-fun {name} ((p Int)) Int (let ((q {Iterated(
                $"{name}-follow",
                cells.Length,
                "p"
            )})) (ite (<= 1 q {Length}) q (ite {shows} (- 1) 0))))

            """;
    }
}
