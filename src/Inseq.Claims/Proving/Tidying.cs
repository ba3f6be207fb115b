using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Z3 fills the positions that do not matter with anything. This puts aborts there, so that the rest stands out.
/// </summary>
internal static class Tidying
{
    private const int MostTrials = 200;

    /// <summary>
    /// Code of the same length that still refutes, with aborts for ever smaller stretches. A program stays one.
    /// </summary>
    public static Code Tidied(Code code, Func<Code, bool> refutes)
    {
        int trials = 0;
        var stretches = new Queue<(int Start, int Length)>([(0, code.Length)]);
        while (trials < MostTrials && stretches.TryDequeue(out (int Start, int Length) stretch))
        {
            Instruction[] instructions = [.. code.Instructions];
            Array.Fill(instructions, Instruction.Abort, stretch.Start, stretch.Length);
            var simpler = new Code(instructions);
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
