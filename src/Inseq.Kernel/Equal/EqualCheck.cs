using System.Diagnostics;
using Inseq.Kernel.Common;
using Inseq.Kernel.Definitions;

namespace Inseq.Kernel.Equal;

/// <summary>
/// Two threads are equal by a bisimulation, or different by a run. Both follow from the definition of equality.
/// <para>Lemma. Let ~ be the least equivalence that holds some pairs of states. If the states of each pair have the
/// same label, and their successors on either reply are related by ~, then related states are equal threads.</para>
/// <para>Proof. Having the same label and related successors is itself an equivalence. It holds the pairs, and so all
/// of ~. By induction, every series of replies leads related states to related states, whose labels agree. ∎</para>
/// <para>Both checks take nearly linear time.</para>
/// </summary>
internal static class EqualCheck
{
    public static string Run(EqualCertificate certificate)
    {
        switch (certificate)
        {
            case AreEqual equal:
                CheckBisimulation(equal.Left, equal.Right, equal.Bisimulation);
                return "the threads are equal";
            case Differ differ:
                CheckSeparatingRun(differ.Left, differ.Right, differ.Replies);
                return "the threads differ after the replies";
            default:
                throw new UnreachableException();
        }
    }

    private static void CheckBisimulation(RegularThread left, RegularThread right, StatePair[] pairs)
    {
        // The states of the right thread are numbered after those of the left.
        int offset = left.StateCount;
        var equivalence = new Partition(offset + right.StateCount);
        foreach (StatePair pair in pairs)
            equivalence.Merge(pair.Left, offset + pair.Right);

        bool Related(int onLeft, int onRight) => equivalence.ClassOf(onLeft) == equivalence.ClassOf(offset + onRight);

        if (!Related(left.Root, right.Root))
            throw new Rejection("the bisimulation does not relate the roots");
        for (int i = 0; i < pairs.Length; i++)
        {
            State onLeft = left[pairs[i].Left];
            State onRight = right[pairs[i].Right];
            if (onLeft.Label != onRight.Label)
                throw new Rejection($"the states of evidence.bisimulation[{i}] start differently");
            if (!Related(onLeft.OnTrue, onRight.OnTrue) || !Related(onLeft.OnFalse, onRight.OnFalse))
                throw new Rejection($"the successors of evidence.bisimulation[{i}] are not related");
        }
    }

    /// <summary>The replies lead to different labels, and up to there both threads do the same actions.</summary>
    private static void CheckSeparatingRun(RegularThread left, RegularThread right, bool[] replies)
    {
        State onLeft = left[left.Root];
        State onRight = right[right.Root];
        for (int i = 0; i < replies.Length; i++)
        {
            if (!onLeft.Label.IsAction || onLeft.Label != onRight.Label)
                throw new Rejection($"the threads do not both act alike before replies[{i}]");
            onLeft = left[onLeft.After(replies[i])];
            onRight = right[onRight.After(replies[i])];
        }

        if (onLeft.Label == onRight.Label)
            throw new Rejection("the threads agree where the replies end");
    }
}
