using Inseq.Core;

namespace Inseq.Search;

/// <summary>Which method answers a question.</summary>
public enum Engine
{
    /// <summary>The tuned engine where it applies, and Z3 for the rest.</summary>
    Auto,

    /// <summary>Z3 alone.</summary>
    Z3,
}

/// <summary>A request for a shortest program.</summary>
public sealed record ShortestOptions
{
    /// <summary>What the program may use.</summary>
    public InstructionSet Instructions { get; init; } = new();

    /// <summary>The method.</summary>
    public Engine Engine { get; init; }

    /// <summary>Code that may be a program for the thread. If it is one, the answer is no longer.</summary>
    public Code? Known { get; init; }

    /// <summary>Where the search in a restricted instruction set, or by Z3, gives up. By default it goes on up to a known program or, without one, to 5n + 10 for n states.</summary>
    public int? MaxLength { get; init; }
}

/// <summary>Shortest C-programs.</summary>
public static class ShortestProgram
{
    /// <summary>Searches for a shortest C-program X with |X|→ equal to the thread.</summary>
    public static ShortestResult Find(RegularThread thread, ShortestOptions? options = null, Effort? effort = null)
    {
        (options, effort) = (options ?? new ShortestOptions(), effort ?? new Effort());
        RegularThread minimal = thread.Minimal();
        InstructionSet set = options.Instructions;
        Code? known =
            options.Known is { IsProgram: true } code
            && Separation.ShortestRun(PlainSemantics.Thread(code), minimal) is null
                ? code
                : null;
        Code compiled = Compiler.Compile(minimal),
            first = known?.Length <= compiled.Length ? known : compiled;
        var result = new ShortestResult(minimal, first, minimal.StateCount);
        if (options.Engine == Engine.Auto)
        {
            var engine = TrailEngine.Run(minimal, first, effort);
            result = new ShortestResult(minimal, engine.Program, engine.LowerBound)
            {
                Proof = engine.Proof,
                RestsOn = engine.Proof is null ? [] : [ShortestGrounds.LengthLemmas],
            };
            if (set.IsAllOfC)
                return result.IsOptimal
                    ? result
                    : result with
                    {
                        Reason = effort.Cancellation.IsCancellationRequested
                            ? Effort.Stopped
                            : "the search stopped gaining",
                    };
        }

        if (set is { MaxJump: { } k, Registers: 0 } && TooDeep(minimal, k, effort.Cancellation) is { } reason)
            return new ShortestResult(minimal, null, result.LowerBound)
            {
                IsImpossible = true,
                Reason = reason,
                RestsOn = [ShortestGrounds.DepthLemmas],
            };

        Code? fitting = new[] { known, result.Program, Layout.Theorem3.Apply(minimal), Layout.Minus.Apply(minimal) }
            .OfType<Code>()
            .Where(set.Allows)
            .MinBy(program => program.Length);
        int lowerBound =
            set.Registers > 0 ? Math.Max(RegisterMachine.VisibleInstructions(minimal), 1) : result.LowerBound;
        return LengthByLength.Ascend(
            new ShortestResult(minimal, fitting is null ? null : PlainSemantics.Replayed(fitting, minimal), lowerBound)
            {
                RestsOn = set.Registers > 0 ? [] : result.RestsOn,
            },
            options,
            effort
        );
    }

    /// <summary>Why the thread is outside C_k at any length, if one of its states has too deep an a-n-property.</summary>
    private static string? TooDeep(RegularThread minimal, int k, CancellationToken cancellation) =>
        minimal
            .Vertices.TakeWhile(_ => !cancellation.IsCancellationRequested)
            .Select(s =>
                minimal.Action(s) is { } a && AnProperty.Depth(minimal, s, a) is var n && n > JumpBound.LargestDepth(k)
                    ? $"{ThreadWriter.Name(s)} has the {ActionName.Spell(a)}-{n}-property, and C_{k} reaches depth {JumpBound.LargestDepth(k)} at most"
                    : null
            )
            .FirstOrDefault(reason => reason is not null);
}
