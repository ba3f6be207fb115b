using Inseq.Core;

namespace Inseq.Search;

/// <summary>Shortest programs by Z3: asks for each length in turn, from a known lower bound.</summary>
internal static class SolverEngine
{
    public static ShortestResult Ascend(ShortestResult result, ShortestOptions options, Effort effort)
    {
        (RegularThread thread, InstructionSet set) = (result.Thread, options.Instructions);

        // On its own, Z3 also has to find a program of the known length, which checks the encoding against that program.
        int known = result.Program?.Length ?? int.MaxValue;
        int last = Math.Min(options.Engine == Engine.Z3 ? known : known - 1, options.MaxLength ?? (result.Program is null ? (8 * thread.StateCount) + 16 : known));
        try
        {
            for (; result.LowerBound <= last; result = result with { LowerBound = result.LowerBound + 1 })
            {
                effort.Cancellation.ThrowIfCancellationRequested();
                effort.Progress?.Invoke($"asking Z3 for {Wording.Count(result.LowerBound, "instruction")}");
                if (Solve(thread, set, result.LowerBound, noneShorter: true, effort.Cancellation) is var (program, registers))
                    return result with { Program = program, Registers = registers };
                InternalErrorException.Unless(result.LowerBound < known, "Z3 denies a program that exists");
            }

            return result.IsOptimal ? result : result with { Reason = $"the search ends at length {Wording.Number(last)}" };
        }
        catch (Exception e) when (e is OperationCanceledException or UndecidedException or OutOfMemoryException)
        {
            return result.IsOptimal ? result : result with { Reason = Effort.WhyStopped(e) };
        }
    }

    /// <summary>A replayed program of at most that length, with the registers that it uses; null if there is none.</summary>
    public static (Code Program, string[] Registers)? Solve(RegularThread minimal, InstructionSet set, int length, bool noneShorter, CancellationToken cancellation)
    {
        IProgramEncoding encoding = Encode(minimal, set, length, noneShorter);
        if (!encoding.Cnf.TrySolve(out Predicate<int>? holds, cancellation))
            return null;
        Code program = encoding.Decode(holds);
        string[] used = [.. Channels(minimal, set, length).Where(channel => program.Instructions.Any(u => u.Action.StartsWith(channel + ".", StringComparison.Ordinal)))];
        InternalErrorException.Unless(
            program.IsProgram && set.Allows(program) && Separation.ShortestRun(PlainSemantics.Thread(program).UseRegisters(used, cancellation), minimal) is null,
            "a program from Z3 fails its replay");
        return (program, used);
    }

    public static IProgramEncoding Encode(RegularThread minimal, InstructionSet set, int length, bool noneShorter) =>
        set.Registers == 0 ? new ProgramEncoding(minimal, set, length, noneShorter) : new RegisterEncoding(minimal, set, Channels(minimal, set, length), length);

    /// <summary>Each action needs an instruction, and so does termination.</summary>
    public static int VisibleInstructions(RegularThread minimal) => minimal.Actions.Count + minimal.Vertices.Count(minimal.IsTerminated);

    /// <summary>A register that is not both set and read is constant, and jumps of one or two can replace its instructions.</summary>
    private static string[] Channels(RegularThread minimal, InstructionSet set, int length) => RegisterEncoding.Channels(
        minimal, Math.Clamp((length - VisibleInstructions(minimal)) / (set.MaxJump < 2 ? 1 : 2), 0, set.Registers));
}
