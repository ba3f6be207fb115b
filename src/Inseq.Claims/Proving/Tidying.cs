using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Z3 fills the positions that do not matter with anything. This puts aborts there, so that the rest stands out.
/// </summary>
internal static class Tidying
{
    private const int MostTrials = 200;

    /// <summary>
    /// Code of the same length that still refutes, with <c>#</c> or else <c>!</c> wherever that will do. A program
    /// stays one.
    /// </summary>
    public static Code Tidied(Code code, Func<Code, bool> refutes)
    {
        code = WithAborts(code, refutes);
        for (int i = code.Length - 1, trials = 0; i >= 0 && trials < MostTrials; i--)
        {
            if (code[i + 1] == Instruction.Abort)
                continue;

            trials++;
            Code simpler = Filled(code, i, length: 1, Instruction.Terminate);
            if (refutes(simpler))
                code = simpler;
        }
        return WithAborts(code, refutes);
    }

    private static Code Filled(Code code, int start, int length, Instruction filling)
    {
        Instruction[] instructions = [.. code.Instructions];
        Array.Fill(instructions, filling, start, length);
        return new Code(instructions);
    }

    /// <summary>Tries ever shorter stretches.</summary>
    private static Code WithAborts(Code code, Func<Code, bool> refutes)
    {
        int trials = 0;
        var stretches = new Queue<(int Start, int Length)>([(0, code.Length)]);
        while (trials < MostTrials && stretches.TryDequeue(out (int Start, int Length) stretch))
        {
            Code simpler = Filled(code, stretch.Start, stretch.Length, Instruction.Abort);
            if (simpler.Equals(code))
                continue;

            trials++;
            if (refutes(simpler))
            {
                code = simpler;
            }
            else if (stretch.Length > 1)
            {
                int half = stretch.Length / 2;
                stretches.Enqueue((stretch.Start, half));
                stretches.Enqueue((stretch.Start + half, stretch.Length - half));
            }
        }
        return code;
    }
}
