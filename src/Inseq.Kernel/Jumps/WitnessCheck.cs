using Inseq.Kernel.Common;
using Inseq.Kernel.Definitions;

namespace Inseq.Kernel.Jumps;

/// <summary>
/// The witness is in C_k and has the a-n-property. This needs no lemma, only the definitions (docs/jumps.md).
/// <para>C_k is C with counters of at most k. A thread has the a-n-property if every run starts with exactly n times a,
/// and the 2ⁿ series of replies lead to 2ⁿ different residuals.</para>
/// <para>Residuals that differ after n replies already differ after fewer, so each level is checked at once. A level
/// then never outgrows twice the code, however large n is.</para>
/// </summary>
internal static class WitnessCheck
{
    private static readonly Label A = Label.Action("a");

    public static void Run(Witness witness, int k, int n, CancellationToken cancellation)
    {
        Code code = witness.Code;
        if (code.Instructions.Any(instruction => instruction.Counter > k))
            throw new Rejection($"the code has a jump of more than {k}");
        if (witness.MaxLength is int maxLength && code.Length > maxLength)
            throw new Rejection("the code is longer than the question allows");
        if (witness.MaxOtherActions is int maxOtherActions && CountOtherActions(code) > maxOtherActions)
            throw new Rejection("the code has more actions than the question allows");

        CheckProperty(code.ThreadFrom(witness.Start), n, cancellation);
    }

    private static int CountOtherActions(Code code)
    {
        HashSet<string> actions = [.. code.Instructions.Select(instruction => instruction.Action)];
        return actions.Count(action => action != "" && action != A.Name);
    }

    private static void CheckProperty(RegularThread thread, int n, CancellationToken cancellation)
    {
        int[] classes = Refinement.Classes(thread, cancellation);

        // One residual for each series of that many replies.
        int[] residuals = [thread.Root];
        for (int replies = 0; replies < n; replies++)
        {
            if (residuals.Any(state => thread[state].Label != A))
                throw new Rejection($"after {replies} replies the code does not always do a");

            residuals = [.. residuals.SelectMany(state => new[] { thread[state].OnTrue, thread[state].OnFalse })];
            if (residuals.DistinctBy(state => classes[state]).Count() != residuals.Length)
                throw new Rejection($"two series of {replies + 1} replies lead to the same thread");
        }

        if (residuals.Any(state => thread[state].Label == A))
            throw new Rejection($"after {n} replies the code can still do a");
    }
}
