using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Laws for code and threads of all sizes. Z3 proves them from local obligations. Those are sufficient and not
/// necessary, so a law is refuted only by a counterexample, which is sought in order of size; without one it is unknown.
/// </summary>
internal static class Laws
{
    private const int CaseBudget = 1_000_000;

    private static IEnumerable<int> Lengths => Enumerable.Range(1, 8);

    public static Truth Commutes(CodeMap map, StructuralBijection beta, ClaimRun run) =>
        Decide(
            () => BlockLaws.Commutes(map, beta, run.Prover),
            Lengths.SelectMany(length =>
                CodeEnumeration.UpToUnreached(Alphabet(map, beta.NamedActions, length), length, code =>
                    Reached(code, map)
                )
            ),
            code =>
                Differ(
                    beta.Apply(code.LeftToRight()),
                    map.Apply(code) is var image && map.IsAnti ? image.RightToLeft() : image.LeftToRight()
                ),
            run
        );

    public static Truth KeepsPrograms(CodeMap map, ClaimRun run) =>
        Decide(
            () => BlockLaws.KeepsPrograms(map),
            Lengths.SelectMany(length =>
                CodeEnumeration.Exactly(Alphabet(map, [], length), length, programsOnly: true)
            ),
            code => Leaves(map.Apply(code)),
            run
        );

    public static Truth Produces(Layout layout, ClaimRun run) =>
        Decide(
            () => BlockLaws.Produces(layout),
            Threads(run),
            thread => Differ(thread, layout.Apply(thread).LeftToRight()),
            run
        );

    public static Truth GivesPrograms(Layout layout, ClaimRun run) =>
        Decide(() => BlockLaws.GivesPrograms(layout), Threads(run), thread => Leaves(layout.Apply(thread)), run);

    private static Truth Decide<T>(
        Func<IReadOnlyList<Obligation>> obligations,
        IEnumerable<T> cases,
        Func<T, IEnumerable<Exhibit>?> failure,
        ClaimRun run
    )
        where T : class
    {
        string reason;
        try
        {
            if (run.FirstFailure(obligations()) is not { } failed)
                return new Truth(true);
            reason = $"the obligation \"{failed.Name}\" fails";
        }
        catch (Exception e) when (e is UndecidedException or SolverMissingException)
        {
            reason = e.Message;
        }

        foreach (T value in cases.Take(CaseBudget))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (failure(value) is { } exhibits)
                return new Truth(false) { Case = [(value is Code ? "X" : "P", value)], Exhibits = exhibits };
        }

        return Truth.Unknown(
            $"{reason}, and no counterexample is among the {Wording.Number(CaseBudget)} smallest cases"
        );
    }

    private static IEnumerable<Exhibit>? Differ(RegularThread p, RegularThread q) =>
        Separation.ShortestRun(p, q) is { } replies
            ? Exhibit.Difference(replies, ("the image should do this", p), ("but it does this", q))
            : null;

    private static IEnumerable<Exhibit>? Leaves(Code image) =>
        image.IsProgram ? null : [new Exhibit("control can leave its image", [image.ToString()]) { Code = image }];

    private static IEnumerable<RegularThread> Threads(ClaimRun run) =>
        Enumerable.Range(1, 5).SelectMany(n => ThreadEnumeration.Exactly(2, n, sinks: true, run.Cancellation));

    /// <summary>What the map names, and beside that one action and the counters up to one past the length.</summary>
    private static Instruction[] Alphabet(CodeMap map, IEnumerable<string> otherActions, int length)
    {
        string[] named = [.. map.NamedActions.Union(otherActions)];
        IEnumerable<string> actions = named.Append(
            Enumerable.Range(0, named.Length + 1).Select(ActionName.Standard).Except(named).First()
        );
        IEnumerable<Instruction> acting = actions.SelectMany(Instruction.AllActing);
        return
        [
            .. Instruction
                .Alphabet(0, 0)
                .Union(acting)
                .Union(Instruction.Alphabet(0, length + 1))
                .Union(map.Special.Keys),
        ];
    }

    /// <summary>The positions that control reaches in the code, or whose blocks it reaches in the image, in the order in which it does.</summary>
    private static List<int> Reached(Code code, CodeMap map)
    {
        if (map.Width is not { } width)
            return [.. Enumerable.Range(1, code.Length)];
        Code image = map.Apply(code);
        var reached = new List<int>();
        void Follow(Code subject, int start, Func<int, int> source)
        {
            var seen = new bool[subject.Length + 1];
            for (var pending = new Stack<int>([start]); pending.TryPop(out int j); )
            {
                if (!subject.Has(j) || seen[j])
                    continue;
                seen[j] = true;
                reached.Add(source(j));
                pending.Push(j + subject[j].Offset(true));
                pending.Push(j + subject[j].Offset(false));
            }
        }

        Follow(code, 1, j => j);
        Follow(image, map.IsAnti ? image.Length : 1, j => 1 + ((map.IsAnti ? image.Length - j : j - 1) / width));
        return reached;
    }
}
