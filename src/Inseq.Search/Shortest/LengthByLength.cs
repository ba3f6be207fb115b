using Inseq.Core;

namespace Inseq.Search;

/// <summary>Shortest programs in any instruction set: asks Z3, or the backtracking for registers, about each length in turn.</summary>
internal static class LengthByLength
{
    public static ShortestResult Ascend(ShortestResult result, ShortestOptions options, Effort effort)
    {
        RegularThread thread = result.Thread;

        // On its own, Z3 also has to find a program of the known length, which checks the encoding against that program.
        int known = result.Program?.Length ?? int.MaxValue;
        int last = Math.Min(
            options.Engine == Engine.Z3 ? known : known - 1,
            options.MaxLength ?? (result.Program is null ? (5 * thread.StateCount) + 10 : known)
        );
        try
        {
            for (; result.LowerBound <= last; result = result with { LowerBound = result.LowerBound + 1 })
            {
                effort.Cancellation.ThrowIfCancellationRequested();
                effort.Progress?.Invoke($"trying {Wording.Count(result.LowerBound, "instruction")}");
                if (
                    Solve(thread, options, result.LowerBound, noneShorter: true, effort.Cancellation)
                    is var (program, registers)
                )
                    return result with { Program = program, Registers = registers };
                InternalErrorException.Unless(result.LowerBound < known, "a search denies a program that exists");
                result = result with { RestsOn = [.. result.RestsOn.Union(GroundsOfRefutation(options))] };
            }

            return result.IsOptimal
                ? result
                : result with
                {
                    Reason = $"the search ends at length {Wording.Number(last)}",
                };
        }
        catch (Exception e) when (Effort.IsStop(e))
        {
            return result.IsOptimal ? result : result with { Reason = Effort.WhyStopped(e) };
        }
    }

    private static IEnumerable<Ground> GroundsOfRefutation(ShortestOptions options)
    {
        InstructionSet set = options.Instructions;
        if (set.Registers > 0 && set.MaxJump is null or >= 2)
            yield return ShortestGrounds.RegisterLemma;
        if (set.Registers == 0 || options.Engine == Engine.Z3)
            yield return Ground.Z3;
    }

    /// <summary>A replayed program of at most that length, with the registers that it uses; null if there is none.</summary>
    public static (Code Program, string[] Registers)? Solve(
        RegularThread minimal,
        ShortestOptions options,
        int length,
        bool noneShorter,
        CancellationToken cancellation
    )
    {
        InstructionSet set = options.Instructions;
        RegisterMachine? machine = set.Registers > 0 ? new RegisterMachine(minimal, set, length) : null;
        Code? program =
            machine is not null && options.Engine == Engine.Auto ? RegisterSearch.Find(minimal, machine, cancellation)
            : Encode(minimal, set, length, noneShorter) is var encoding
            && encoding.Cnf.TrySolve(out Predicate<int>? holds, cancellation)
                ? encoding.Decode(holds)
            : null;
        if (program is null)
            return null;
        string[] used = machine?.ChannelsIn(program) ?? [];
        InternalErrorException.Unless(
            program.IsProgram
                && set.Allows(program)
                && Separation.ShortestRun(PlainSemantics.Thread(program).UseRegisters(used, cancellation), minimal)
                    is null,
            "a program for a given length fails its replay"
        );
        return (program, used);
    }

    public static IProgramEncoding Encode(RegularThread minimal, InstructionSet set, int length, bool noneShorter) =>
        set.Registers == 0
            ? new ProgramEncoding(minimal, set, length, noneShorter)
            : new RegisterEncoding(minimal, new RegisterMachine(minimal, set, length));
}
