namespace Inseq.Tests;

/// <summary>The plain twin of every engine for shortest programs: it tries all programs, in order of length.</summary>
internal static class AllPrograms
{
    /// <summary>For each thread that has a program within the length, the length of its shortest one.</summary>
    public static Dictionary<RegularThread, int> ShortestLengths(
        IEnumerable<Instruction> alphabet,
        int maxLength,
        params string[] registers
    )
    {
        var shortest = new Dictionary<RegularThread, int>();
        for (int length = 1; length <= maxLength; length++)
        {
            foreach (var program in CodeEnumeration.Exactly([.. alphabet], length, programsOnly: true))
                shortest.TryAdd(program.LeftToRight().UseRegisters(registers).Minimal(), length);
        }

        return shortest;
    }
}
