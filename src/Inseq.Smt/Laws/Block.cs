using Inseq.Core;
using static Inseq.Smt.Term;

namespace Inseq.Smt;

/// <summary>
/// The image of one instruction or state, as functions over integer positions. The block's own cells are 0 to w - 1,
/// and block d, counted from this one, starts at w·d. A mirrored block is read from the right, as an antimap needs.
/// </summary>
internal sealed class Block(IEnumerable<Template> image, bool mirrored, string first, string second = "")
{
    private readonly Template[] cells = [.. mirrored ? image.Reverse() : image];

    /// <summary>Defines next(p, reply), and settle(p): where the block's own jumps lead from p.</summary>
    public string Definitions() =>
        $"""
            (define-fun next ((p Int) (reply Bool)) Int {Cases(
                "p",
                [.. Indices.Select(p => ($"{p}", $"(+ p (ite reply {Offset(p, true)} {Offset(p, false)}))"))],
                "p"
            )})
            (define-fun jumps ((p Int)) Bool {At("p", cell => cell.Kind.IsJump)})
            (define-fun follow ((p Int)) Int (ite (jumps p) (next p true) p))
            (define-fun settle ((p Int)) Int {Iterated("follow", cells.Length, "p")})

            """;

    public string Terminates(int entry) => At($"(settle {entry})", cell => cell.Kind == InstructionKind.Terminate);

    /// <summary>Control that is still on a jump after w of them is in a loop.</summary>
    public string Deadlocks(int entry) =>
        At($"(settle {entry})", cell => cell.Kind == InstructionKind.Abort || cell.Kind.IsJump);

    /// <summary>The first thing done is the action, which is null for the one that the clause matched.</summary>
    public string Does(int entry, string? action) =>
        At($"(settle {entry})", cell => cell.Kind.Acts && cell.Action == action);

    public static string After(int entry, bool reply) => $"(next (settle {entry}) {Of(reply)})";

    /// <summary>From the position, control comes to an entry of the given block without an action.</summary>
    public string Enters(string position, string block, IEnumerable<int> entries) =>
        Or(entries.Select(entry => $"(= (settle {position}) (settle (+ (* {cells.Length} {block}) {entry})))"));

    /// <summary>Every cell passes control only to this block, the given ones, or those in between.</summary>
    public string StaysAmong(params string[] blocks) =>
        And(
            from p in Indices
            from reply in new[] { true, false }
            let target = $"(next {p} {Of(reply)})"
            select And(
                Or(blocks.Append("0").Select(block => $"(>= {target} (* {cells.Length} {block}))")),
                Or(blocks.Append("0").Select(block => $"(< {target} (* {cells.Length} (+ {block} 1)))"))
            )
        );

    private IEnumerable<int> Indices => Enumerable.Range(0, cells.Length);

    private string At(string position, Func<Template, bool> test) =>
        Or(Indices.Where(p => test(cells[p])).Select(p => $"(= {position} {p})"));

    private string Offset(int p, bool reply) =>
        Of(
            (mirrored ? -1 : 1)
                * cells[p].Kind.Offset(reply)
                * (cells[p].Kind.IsJump ? cells[p].Counter : new Linear(1)),
            first,
            second
        );
}
